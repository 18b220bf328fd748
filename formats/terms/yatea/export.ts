import { joinWords, type TermCandidate } from '../../../core/terms/yatea/candidate.ts';
import { candidateTree, formatTree } from '../../../core/terms/yatea/tree.ts';
import { compareText } from '../../../core/text/compare.ts';
import { gather } from '../../exports/gather.ts';
import type { YateaFormat } from './formats.ts';
import { type Candidates, writeYatea } from './write.ts';

function row(...cells: (string | number)[]): string {
  return `${cells.map((cell) => String(cell).replace(/[\t\n\r]+/g, ' ')).join('\t')}\n`;
}

function* termList(terms: TermCandidate[]): Generator<string> {
  yield row('# Inflected form', 'Frequency', 'DDW');
  for (const term of terms.toSorted((a, b) => b.frequency - a.frequency || compareText(a.form, b.form))) {
    yield row(term.form, term.frequency, term.weights.get('DDW') ?? 0);
  }
}

function* treeTaggerList(terms: TermCandidate[]): Generator<string> {
  for (const { words } of terms) {
    yield words.map(({ form, tag, lemma }) => row(form, tag, lemma)).join('') + row('.', 'SENT', '.');
  }
}

function* parsedTerms(terms: TermCandidate[], all: TermCandidate[], corpus: string): Generator<string> {
  const byId = new Map(all.map((candidate) => [candidate.id, candidate]));
  for (const term of terms) {
    const tree = candidateTree(term, (id) => byId.get(id));
    yield row(formatTree(tree), term.form, joinWords(term.words, 'tag'), term.lemma, corpus);
  }
}

async function* writeList(
  format: YateaFormat,
  candidates: Candidates,
  corpus: string,
): AsyncGenerator<string> {
  const all: TermCandidate[] = [];
  for await (const candidate of candidates) all.push({ ...candidate, occurrences: [] });
  const terms = all.filter((candidate) => candidate.isTerm);
  const phrases = terms.filter((term) => term.words.length > 1);
  if (format === 'yatea-ttg') yield* treeTaggerList(terms);
  else if (format === 'yatea-parsed') yield* parsedTerms(phrases, all, corpus);
  else yield* termList(format === 'yatea-list-multi' ? phrases : terms);
}

/** Any of YaTeA's outputs. The lists hold only the candidates that have the status of a term. */
export function exportCandidates(
  format: YateaFormat,
  candidates: Candidates,
  corpus: string,
): AsyncGenerator<string> {
  return gather(format === 'yatea' ? writeYatea(candidates) : writeList(format, candidates, corpus));
}

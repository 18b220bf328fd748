import { detectTagset } from '../../core/tagsets/tagsets.ts';
import { columnsOf } from './lines.ts';

/** A line of TreeTagger's output: a token, or markup that it passed through. */
export type TreeTaggerLine =
  | { kind: 'token'; form: string; tag: string; lemma: string }
  | { kind: 'blank' | 'markup' | 'sentence end' | 'new document' };

const NO_LEMMA = /^(<unknown>|@card@|@ord@|)$/;

/** Form, tag and lemma between tabs. Further columns are dropped, and the form stands in for a missing lemma. */
export function parseTreeTaggerLine(line: string): TreeTaggerLine {
  const columns = columnsOf(line);
  const form = columns[0].trim();
  if (form === '') return { kind: 'blank' };
  const tag = columns[1]?.trim() ?? '';
  if (tag === 'DOCUMENT') return { kind: 'new document' };
  if (tag === '' && /^<[^<>]+>$/.test(form)) {
    if (/^<(doc|document|text|article)[\s>]/.test(form)) return { kind: 'new document' };
    return { kind: /^<\/(s|p|seg|head|title)>/.test(form) ? 'sentence end' : 'markup' };
  }
  const lemmas = columns[2]?.trim() ?? '';
  // An ambiguous form has all its lemmas: "suis" gives "suivre|être".
  const bar = form.includes('|') ? -1 : lemmas.indexOf('|');
  const lemma = bar > 0 ? lemmas.slice(0, bar) : lemmas;
  return { kind: 'token', form, tag, lemma: NO_LEMMA.test(lemma) ? form : lemma };
}

export function tagsOfLines(lines: string[]): string[] {
  return lines.map(parseTreeTaggerLine).flatMap((line) => (line.kind === 'token' ? [line.tag] : []));
}

/** Whether the start of a file has a token a line, with tags of a known tagset in the second column. */
export function looksLikeTreeTagger(head: string): boolean {
  const tags = tagsOfLines(head.split('\n', 500));
  const tagged = tags.filter((tag) => tag !== '');
  if (tagged.length < 2 || tagged.length < 0.9 * tags.length) return false;
  if (tagged.includes('SENT') || /\t(<unknown>|@card@)$/m.test(head)) return true;
  // One letter is a valid EAGLES tag, but far more often a code in a table.
  return tagged.some((tag) => tag.length > 1) && detectTagset(tagged) !== undefined;
}

import type { BothSides } from '../alignment/bitext.ts';
import type { Links } from '../alignment/links.ts';
import type { Grammar } from '../terms/grammar.ts';
import { variantKey } from '../terms/variants/keys.ts';
import type { WordType } from '../text/token.ts';
import { spanText } from '../text/token-stream.ts';
import type { Example, Excerpt } from './entry.ts';
import { bestExamples, excerptOf } from './examples.ts';
import { type AnalysedSide, isContentWord, isNoun, linkedUnits } from './linked-shard.ts';
import { project, type Span } from './projection.ts';
import type { SourceTerm } from './source-terms.ts';

/** Examples are chosen among the first so many occurrences in each shard. */
const EXAMPLES_CONSIDERED = 12;

/** The occurrences of a source term that were translated by the same words, spelled the same way. */
export interface Rendering {
  /** An index into the source terms. */
  term: number;
  text: string;
  /** Shared by the variants of the translation. */
  key: string;
  /** The lemma of a single word, and else empty. */
  lemma: string;
  /** Its content words, in lower case. */
  words: string[];
  frequency: number;
  /** How many of the occurrences had the source term in the form of its headword. */
  ofHeadword: number;
  /** How many were term candidates of the target language. */
  asCandidate: number;
  /** How many held a noun. */
  asNominal: number;
  examples: Example[];
}

function wordsAt({ stream, unitStarts }: AnalysedSide, unit: number, [from, to]: Span): WordType[] {
  return Array.from(
    stream.tokens.subarray(unitStarts[unit] + from, unitStarts[unit] + to),
    (id) => stream.types[id],
  );
}

function excerptAt({ stream, unitStarts, texts }: AnalysedSide, unit: number, [from, to]: Span): Excerpt {
  const last = unitStarts[unit] + to - 1;
  const end = stream.starts[last] + stream.types[stream.tokens[last]].form.length;
  return excerptOf(texts[unit], stream.starts[unitStarts[unit] + from], end);
}

/** A capital that only starts a sentence or a label is not the word's own, and its lemma shows that. */
function withOwnCase(text: string, { form, lemma }: WordType): string {
  const isCapitalised = /^\p{Lu}\p{Ll}*$/u.test(form) && /^\p{Ll}/u.test(lemma);
  return isCapitalised ? text[0].toLowerCase()[0] + text.slice(1) : text;
}

/** How a shard translates each occurrence of a source term. */
export function pairTerms(
  sides: BothSides<AnalysedSide>,
  links: Links,
  terms: readonly SourceTerm[],
  targetGrammar: Grammar,
): Rendering[] {
  const [source, target] = sides;
  const termOfForm = new Map(terms.flatMap(({ forms }, term) => forms.map((form) => [form, term] as const)));
  const renderings = new Map<string, Rendering>();
  for (const { unit, sentences, sourceCandidates } of linkedUnits(sides, links)) {
    for (const { form, span } of sourceCandidates) {
      const term = termOfForm.get(form);
      const projection = term === undefined ? undefined : project(sentences, span);
      if (term === undefined || !projection) continue;

      const words = wordsAt(target, unit, projection.span);
      const [from, to] = projection.span.map((token) => target.unitStarts[unit] + token);
      const text = withOwnCase(spanText(target.stream, from, to), words[0]);
      const rendering = renderings.get(`${term} ${text}`) ?? newRendering(term, text, words, targetGrammar);
      renderings.set(`${term} ${text}`, rendering);
      rendering.frequency++;
      if (form === terms[term].text.toLowerCase()) rendering.ofHeadword++;
      if (projection.isCandidate) rendering.asCandidate++;
      if (words.some(isNoun)) rendering.asNominal++;
      if (rendering.examples.length < EXAMPLES_CONSIDERED)
        rendering.examples.push({
          source: excerptAt(source, unit, span),
          target: excerptAt(target, unit, projection.span),
        });
    }
  }
  return Array.from(renderings.values(), (rendering) => ({
    ...rendering,
    examples: bestExamples(rendering.examples),
  }));
}

function newRendering(term: number, text: string, words: WordType[], grammar: Grammar): Rendering {
  return {
    term,
    text,
    key: variantKey(words, grammar),
    lemma: words.length === 1 ? words[0].lemma.toLowerCase() : '',
    words: words.filter(isContentWord).map(({ form }) => form.toLowerCase()),
    frequency: 0,
    ofHeadword: 0,
    asCandidate: 0,
    asNominal: 0,
    examples: [],
  };
}

import type { Mark, TermMarker } from '../lookup/marker.ts';
import type { Morphology } from '../matching/morphology.ts';
import { isWord } from '../text/token.ts';
import { sentenceAt, sentenceCount, type TokenStream } from '../text/token-stream.ts';
import { type Adequacy, adequacyOf, listStatistics, ratio } from './measures.ts';

/** What a list marks in some of a corpus. Counts of different shards add up. */
export interface UsageCounts {
  /** Per term of the list that occurs, how often. */
  frequencies: Map<number, number>;
  /** Each lower-cased word, and whether it was ever part of a term. */
  vocabulary: Map<string, boolean>;
  words: number;
  /** Words under at least one term; and the words of every occurrence, so that nested ones count again. */
  coveredWords: number;
  termWords: number;
  /** Occurrences that lie within no longer one. */
  outermost: number;
}

export function emptyUsage(): UsageCounts {
  return {
    frequencies: new Map(),
    vocabulary: new Map(),
    words: 0,
    coveredWords: 0,
    termWords: 0,
    outermost: 0,
  };
}

function countOutermost(marks: readonly Mark[]): number {
  let count = 0;
  let outer: Mark | undefined;
  for (const mark of marks) {
    if (!outer || mark.end > outer.end) outer = mark;
    if (mark.start === outer.start && mark.end === outer.end) count++;
  }
  return count;
}

export function countUsage(stream: TokenStream, marker: TermMarker, morphology?: Morphology): UsageCounts {
  const usage = emptyUsage();
  const isWordType = stream.types.map((type) => isWord(type.form));
  const inTerm = new Uint8Array(stream.types.length);
  for (let sentence = 0; sentence < sentenceCount(stream); sentence++) {
    const types = stream.tokens.subarray(
      stream.sentenceStarts[sentence],
      stream.sentenceStarts[sentence + 1],
    );
    for (const type of types) if (isWordType[type]) usage.words++;
    const marks = marker.markTokens(sentenceAt(stream, sentence), morphology);
    usage.outermost += countOutermost(marks);
    let reach = 0;
    for (const [i, { term, start, end }] of marks.entries()) {
      usage.frequencies.set(term, (usage.frequencies.get(term) ?? 0) + 1);
      // Two spellings of one term in the list are both used, but their words were written once.
      if (i > 0 && start === marks[i - 1].start && end === marks[i - 1].end) continue;
      for (let token = start; token < end; token++) {
        if (!isWordType[types[token]]) continue;
        inTerm[types[token]] = 1;
        usage.termWords++;
        if (token >= reach) usage.coveredWords++;
      }
      reach = Math.max(reach, end);
    }
  }
  for (const [type, { form }] of stream.types.entries()) {
    if (isWordType[type]) noteWord(usage, form.toLowerCase(), inTerm[type] === 1);
  }
  return usage;
}

function noteWord({ vocabulary }: UsageCounts, word: string, isInTerm: boolean): void {
  if (isInTerm || !vocabulary.has(word)) vocabulary.set(word, isInTerm);
}

export function addUsage(sum: UsageCounts, part: UsageCounts): void {
  for (const [term, count] of part.frequencies)
    sum.frequencies.set(term, (sum.frequencies.get(term) ?? 0) + count);
  for (const [word, isInTerm] of part.vocabulary) noteWord(sum, word, isInTerm);
  for (const count of ['words', 'coveredWords', 'termWords', 'outermost'] as const) sum[count] += part[count];
}

/** Positions are known here, so coverage counts the words under a term, and stays below 1 where terms overlap. */
export function adequacyOfUsage(usage: UsageCounts, terms: { size: number; vocabulary: number }): Adequacy {
  const { frequencies, vocabulary } = usage;
  const occurrences = [...frequencies.values()].reduce((sum, count) => sum + count, 0);
  return adequacyOf({
    words: listStatistics(usage.words, vocabulary.size),
    terms: listStatistics(terms.size, terms.vocabulary),
    usefulPart: {
      ...listStatistics(occurrences, frequencies.size),
      averageFrequency: ratio(usage.outermost, frequencies.size),
      frequencyLength: usage.coveredWords,
    },
    decomposedUsefulPart: listStatistics(usage.termWords, [...vocabulary.values()].filter(Boolean).length),
  });
}

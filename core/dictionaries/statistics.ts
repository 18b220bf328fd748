import { compareText } from '../text/compare.ts';
import { type Headword, type Ptd, rankedTranslations, sortedEntries } from './ptd.ts';

/** As in NATools, the figures about occurrences take a count of 0 for 1. An empty dictionary has all zeros. */
export interface PtdStatistics {
  entries: number;
  tokens: number;
  meanTranslations: number;
  minOccurrences: number;
  rarestWord: string;
  maxOccurrences: number;
  commonestWord: string;
  totalOccurrences: number;
  meanOccurrences: number;
  minBestProbability: number;
  maxBestProbability: number;
  meanBestProbability: number;
}

interface Frequency {
  word: string;
  occurrences: number;
}

/** The sums and extremes of some entries. Those of the parts of a dictionary merge into those of the whole. */
export interface PtdSums {
  entries: number;
  tokens: number;
  translations: number;
  occurrences: number;
  bestSum: number;
  minBest: number;
  maxBest: number;
  rarest: Frequency;
  commonest: Frequency;
}

/** The rarer (`sign` 1) or commoner (-1) word; of equals, the first in code point order. */
function extreme(a: Frequency, b: Frequency, sign: 1 | -1): Frequency {
  return (sign * (a.occurrences - b.occurrences) || compareText(a.word, b.word)) <= 0 ? a : b;
}

export function addSums(parts: Iterable<PtdSums>): PtdSums {
  const sums = { entries: 0, tokens: 0, translations: 0, occurrences: 0, bestSum: 0 };
  const rarest = { word: '', occurrences: Number.POSITIVE_INFINITY };
  const commonest = { word: '', occurrences: 0 };
  const total: PtdSums = { ...sums, minBest: Number.POSITIVE_INFINITY, maxBest: 0, rarest, commonest };
  for (const part of parts) {
    total.entries += part.entries;
    total.tokens += part.tokens;
    total.translations += part.translations;
    total.occurrences += part.occurrences;
    total.bestSum += part.bestSum;
    total.minBest = Math.min(total.minBest, part.minBest);
    total.maxBest = Math.max(total.maxBest, part.maxBest);
    total.rarest = extreme(total.rarest, part.rarest, 1);
    total.commonest = extreme(total.commonest, part.commonest, -1);
  }
  return total;
}

function* entrySums(entries: Iterable<Headword>): Generator<PtdSums> {
  for (const [word, { count, translations }] of entries) {
    let best = 0;
    for (const probability of translations.values()) best = Math.max(best, probability);
    const frequency = { word, occurrences: count || 1 };
    yield {
      entries: 1,
      tokens: count,
      translations: translations.size,
      occurrences: frequency.occurrences,
      bestSum: best,
      minBest: translations.size > 0 ? best : Number.POSITIVE_INFINITY,
      maxBest: best,
      rarest: frequency,
      commonest: frequency,
    };
  }
}

export function sumsOf(entries: Iterable<Headword>): PtdSums {
  return addSums(entrySums(entries));
}

export function statisticsOf(sums: PtdSums): PtdStatistics {
  const { entries, rarest, commonest } = sums;
  return {
    entries,
    tokens: sums.tokens,
    meanTranslations: entries && sums.translations / entries,
    minOccurrences: entries && rarest.occurrences,
    rarestWord: rarest.word,
    maxOccurrences: commonest.occurrences,
    commonestWord: commonest.word,
    totalOccurrences: sums.occurrences,
    meanOccurrences: entries && sums.occurrences / entries,
    minBestProbability: sums.translations && sums.minBest,
    maxBestProbability: sums.maxBest,
    meanBestProbability: entries && sums.bestSum / entries,
  };
}

export function statistics(ptd: Ptd): PtdStatistics {
  return statisticsOf(sumsOf(sortedEntries(ptd)));
}

/** Counts of headwords. All but the first two are among those that both dictionaries have. */
export interface PtdComparison {
  onlyInFirst: number;
  onlyInSecond: number;
  sameOrder: number;
  sameSet: number;
  sameBest: number;
  /** The first's translations are all among the second's. */
  firstInSecond: number;
  secondInFirst: number;
}

export function compare(first: Ptd, second: Ptd): PtdComparison {
  const counts = { sameOrder: 0, sameSet: 0, sameBest: 0, firstInSecond: 0, secondInFirst: 0 };
  let shared = 0;
  for (const [word, ours] of first) {
    const theirs = second.get(word);
    if (!theirs) continue;
    shared++;
    const [left, right] = [ours, theirs].map((entry) => rankedTranslations(entry).map(([text]) => text));
    const common = left.filter((translation) => theirs.translations.has(translation)).length;
    const sameSet = common === left.length && common === right.length;
    if (sameSet && left.every((translation, i) => translation === right[i])) counts.sameOrder++;
    if (sameSet) counts.sameSet++;
    if (left[0] === right[0]) counts.sameBest++;
    if (common === left.length) counts.firstInSecond++;
    if (common === right.length) counts.secondInFirst++;
  }
  return { onlyInFirst: first.size - shared, onlyInSecond: second.size - shared, ...counts };
}

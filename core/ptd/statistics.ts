import { type Ptd, type PtdEntry, rankedTranslations, sortedEntries } from './ptd.ts';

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

/** Gathers statistics an entry at a time. Of words with equal counts, the first is named. */
export class StatisticsCounter {
  readonly #sums = { entries: 0, tokens: 0, translations: 0, occurrences: 0, best: 0 };
  #rarest: { word: string; occurrences: number } | undefined;
  #commonest = { word: '', occurrences: 0 };
  #minBest: number | undefined;
  #maxBest = 0;

  add(word: string, { count, translations }: PtdEntry): void {
    const occurrences = count || 1;
    this.#sums.entries++;
    this.#sums.tokens += count;
    this.#sums.translations += translations.size;
    this.#sums.occurrences += occurrences;
    if (!this.#rarest || occurrences < this.#rarest.occurrences) this.#rarest = { word, occurrences };
    if (occurrences > this.#commonest.occurrences) this.#commonest = { word, occurrences };
    if (translations.size === 0) return;
    let best = 0;
    for (const probability of translations.values()) best = Math.max(best, probability);
    this.#sums.best += best;
    this.#minBest = Math.min(this.#minBest ?? best, best);
    this.#maxBest = Math.max(this.#maxBest, best);
  }

  result(): PtdStatistics {
    const { entries, tokens, translations, occurrences, best } = this.#sums;
    return {
      entries,
      tokens,
      meanTranslations: entries && translations / entries,
      minOccurrences: this.#rarest?.occurrences ?? 0,
      rarestWord: this.#rarest?.word ?? '',
      maxOccurrences: this.#commonest.occurrences,
      commonestWord: this.#commonest.word,
      totalOccurrences: occurrences,
      meanOccurrences: entries && occurrences / entries,
      minBestProbability: this.#minBest ?? 0,
      maxBestProbability: this.#maxBest,
      meanBestProbability: entries && best / entries,
    };
  }
}

export function statistics(ptd: Ptd): PtdStatistics {
  const counter = new StatisticsCounter();
  for (const [word, entry] of sortedEntries(ptd)) counter.add(word, entry);
  return counter.result();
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

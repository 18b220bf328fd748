import { EMPTY_WORD, type Ptd, rankedTranslations, sortedEntries } from './ptd.ts';

/** Both bounds are inclusive. */
export interface WordPairOptions {
  /** The least count of the headword. Default 10. */
  minCount?: number;
  /** Default 0.4. */
  minProbability?: number;
}

export interface WordPair {
  source: string;
  target: string;
  /** The probability in the direction in which the pair was found. */
  rank: number;
  sourceCount: number;
  targetCount: number;
}

/** The pairs that one direction gives, with the first language as the source whichever it is. */
export function* directedWordPairs(
  ptd: Ptd,
  opposite: Ptd,
  direction: 'forward' | 'backward',
  { minCount = 10, minProbability = 0.4 }: WordPairOptions,
): Generator<WordPair> {
  for (const [word, entry] of sortedEntries(ptd)) {
    if (word === EMPTY_WORD || entry.count < minCount) continue;
    for (const [translation, rank] of rankedTranslations(entry)) {
      if (translation === EMPTY_WORD || rank < minProbability) continue;
      const count = opposite.get(translation)?.count ?? 0;
      yield direction === 'forward'
        ? { source: word, target: translation, rank, sourceCount: entry.count, targetCount: count }
        : { source: translation, target: word, rank, sourceCount: count, targetCount: entry.count };
    }
  }
}

/** NATools' bi-word sets (BWS). A pair that is found in both directions appears twice. */
export function wordPairs(forward: Ptd, backward: Ptd, options: WordPairOptions = {}): WordPair[] {
  return [
    ...directedWordPairs(forward, backward, 'forward', options),
    ...directedWordPairs(backward, forward, 'backward', options),
  ];
}

import { lengthInLetters } from '../text/token.ts';

/** General language, against which a corpus's words stand out. */
export interface Reference {
  /** The share of running words that are this lower-cased word; 0 if it is unknown. */
  wordProbability(word: string): number;
  /** The same for all the words with a stem. */
  stemProbability(stem: string): number;
  /** About the probability of a word that is just too rare to be known. */
  floor: number;
  /** Whether a lower-cased phrase has a dictionary entry. */
  hasPhrase?(phrase: string): boolean;
  /** The lemmas that a lower-cased noun may have, by its ending. */
  lemmasOf?(noun: string): string[];
  /** A vector of length 1 that lies near those of words on the same subject. */
  vectorOf?(word: string): Float32Array | undefined;
}

function probabilityByLength(word: string): number {
  return Math.exp(-7.5 - 0.45 * lengthInLetters(word));
}

/** For a language without word lists: the longer a word, the rarer (Zipf 1935). */
export const LENGTH_REFERENCE: Reference = {
  wordProbability: probabilityByLength,
  stemProbability: probabilityByLength,
  floor: 1e-6,
};

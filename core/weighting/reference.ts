/** General language, against which a corpus's words stand out. */
export interface Reference {
  /** The share of running words that are this lower-cased word; 0 if it is unknown. */
  wordProbability(word: string): number;
  /** The same for all the words with a stem. */
  stemProbability(stem: string): number;
  /** About the probability of a word that is just too rare to be known. */
  floor: number;
}

/** For a language without word lists. */
export const NO_REFERENCE: Reference = { wordProbability: () => 0, stemProbability: () => 0, floor: 1e-6 };

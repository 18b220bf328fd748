import { languageOf } from '../languages/registry.ts';
import type { Reference } from './reference.ts';
import { stemmerOf } from './stemmer.ts';

/** A DF source does not say how long its documents are, so they are taken to be as long as a short article. */
const DOCUMENT_WORDS = 500;

/** A reference from the probabilities of lower-cased words. */
export function countedReference(language: string, words: [string, number][], floor: number): Reference {
  const stem = stemmerOf(languageOf(language));
  const byWord = new Map(words);
  const byStem = new Map<string, number>();
  for (const [word, probability] of words) {
    const key = stem(word);
    byStem.set(key, (byStem.get(key) ?? 0) + probability);
  }
  return {
    wordProbability: (word) => byWord.get(word) ?? 0,
    stemProbability: (key) => byStem.get(key) ?? 0,
    floor,
  };
}

/** The rate at which a word must occur, by a Poisson model, to be in `df` documents (Church and Gale 1995). */
export function wordProbabilityFromDf(df: number, documents: number): number {
  return -Math.log1p(-Math.min(df, documents) / (documents + 0.5)) / DOCUMENT_WORDS;
}

import snowball from 'snowball-stemmers';
import type { Language } from '../languages/language.ts';

export type Stemmer = (word: string) => string;

/** The Snowball stemmer (Porter 2001) for lower-cased words. Where there is none, a word is its own stem. */
export function stemmerOf({ stemmer: algorithm }: Language): Stemmer {
  if (!algorithm) return (word) => word;
  const stemmer = snowball.newStemmer(algorithm);
  return (word) => stemmer.stem(word);
}

import { stem as porter2 } from 'porter2';
import { newStemmer } from 'snowball-stemmers';
import type { Language } from '../languages/language.ts';

export type Stemmer = (word: string) => string;

/** The Snowball stemmer (Porter 2001) or a light one (Savoy 2006), for lower-cased words. Else a word is its own stem. */
export function stemmerOf({ stemmer: algorithm }: Language): Stemmer {
  if (!algorithm) return (word) => word;
  if (algorithm instanceof RegExp) return (word) => word.replace(algorithm, '');
  // The same algorithm, in a tenth of the time.
  if (algorithm === 'english') return porter2;
  const stemmer = newStemmer(algorithm);
  return (word) => stemmer.stem(word);
}

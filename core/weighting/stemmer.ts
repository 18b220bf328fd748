import snowball from 'snowball-stemmers';
import { languageName } from '../text/language-code.ts';

export type Stemmer = (word: string) => string;

/** The Snowball stemmer (Porter 2001) for lower-cased words. Where there is none, a word is its own stem. */
export function stemmerOf(language: string): Stemmer {
  const name = languageName(language)?.toLowerCase() ?? '';
  if (!snowball.algorithms().includes(name)) return (word) => word;
  const stemmer = snowball.newStemmer(name);
  return (word) => stemmer.stem(word);
}

import lists from 'stopwords-iso' with { type: 'json' };
import { primaryLanguage } from './language-code.ts';

const LISTS: Record<string, string[]> = lists;
const sets = new Map<string, ReadonlySet<string>>();

/** The stopwords-iso list, in lower case: empty for a language without one. Some lists hold common nouns too. */
export function stopWords(language: string): ReadonlySet<string> {
  const code = sets.has(language) ? language : primaryLanguage(language);
  let words = sets.get(code);
  if (!words) {
    words = new Set(Object.hasOwn(LISTS, code) ? LISTS[code] : []);
    if (words.size > 0) sets.set(code, words);
  }
  return words;
}

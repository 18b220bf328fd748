import type { Language } from '../languages/language.ts';
import { LANGUAGES } from '../languages/registry.ts';
import type { Upos } from '../text/token.ts';
import { WordList } from '../text/word-list.ts';

/** One list for all the languages whose passages most often stray into a corpus. */
function widespread(list: 'functionWords' | 'neverNouns' | 'quantifiers'): WordList {
  return new WordList(() => LANGUAGES.flatMap((each) => (each.isWidespread ? [...(each[list] ?? [])] : [])));
}

const FUNCTION_WORDS = widespread('functionWords');
const NEVER_NOUNS = widespread('neverNouns');
const QUANTIFIERS = widespread('quantifiers');

/** 1 for a function word of this language, −1 for one that only other languages have, and otherwise 0. */
export function languageVote(word: string, { functionWords, stopWords }: Language): number {
  if ((functionWords ?? stopWords).has(word)) return 1;
  return word.length > 1 && FUNCTION_WORDS.has(word) ? -1 : 0;
}

/** A function word of another language, which the tagger took for a name or a noun. Some are nouns here too: "door". */
export function isStrayFunctionWord(word: string, upos: Upos, language: Language): boolean {
  return (upos === 'X' || upos === 'PROPN' || NEVER_NOUNS.has(word)) && languageVote(word, language) < 0;
}

export function isQuantifier(word: string, { quantifiers }: Language): boolean {
  return quantifiers.has(word) || QUANTIFIERS.has(word);
}

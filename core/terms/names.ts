import type { Language } from '../languages/language.ts';
import type { Candidate } from './candidate.ts';

/** A capital and a small letter that open a word. Acronyms and symbols, such as "NF-kappa B", have none. */
const CAPITALISED_WORD = /(?:^|[\s'’])\p{Lu}['’]?\p{Ll}/u;

/** Whether it names a person, a place, a body or a product. */
export function isName({ text, words, traits, frequency }: Candidate, language: Language): boolean {
  if (traits.capitalised * 4 < traits.caseShown * 3) return false;
  const isTaggedSo = traits.proper * 2 > frequency;
  if (!/\p{Lu}|\p{Ll}/u.test(text))
    return isTaggedSo && words.every(({ upos }) => upos !== 'NOUN' && upos !== 'X');
  if (!CAPITALISED_WORD.test(text)) return false;
  return isTaggedSo || (!language.capitalNouns && text.includes(' ') && traits.caseShown > traits.inFragment);
}

import { caseFold } from 'unicode-case-folding';

const ASCII = /^[ -~]*$/;
const KEY_CHARACTERS = 100;

/** Full Unicode case folding. */
export function foldCase(word: string): string {
  return ASCII.test(word) ? word.toLowerCase() : caseFold(word);
}

/** The start of a word without case or accents, which is what a person types to find it. Keys are stored. */
export function searchKey(word: string): string {
  const folded = foldCase(word);
  const plain = ASCII.test(folded) ? folded : folded.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return plain.slice(0, KEY_CHARACTERS).toWellFormed();
}

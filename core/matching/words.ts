import type { Language } from '../languages/language.ts';
import { normaliseText } from '../text/normalise.ts';

/** A run of letters and digits, or one character of a script that leaves no spaces. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTERS = String.raw`[[\p{L}\p{M}\p{N}_]--${UNSPACED}]+`;
/** The apostrophe of Ukrainian is a letter. */
const WITHIN = String.raw`[\u00ad\u200c\u200d]+|(?<=\p{sc=Cyrillic})['’](?=\p{sc=Cyrillic})`;
const WORD = new RegExp(`${LETTERS}(?:(?:${WITHIN})${LETTERS})*|${UNSPACED}`, 'gv');
/** Most text has only precomposed Latin, Greek or Cyrillic letters, which this finds several times faster. */
const PLAIN_WORD = /[\wªºµÀ-ÖØ-öø-ɏΆ-ώЀ-ҁҊ-ӿ]+/g;
const NOT_PLAIN = /[^\s -¥«»°ªºµÀ-ɏΆΈ-ώЀ-ҁҊ-ӿ‐-‧€№▯]|[Ѐ-ӿ]['’]/;
const UNSPACED_WORD = new RegExp(`^${UNSPACED}`, 'v');

export function splitWords(text: string): Word[] {
  const pattern = NOT_PLAIN.test(text) ? WORD : PLAIN_WORD;
  const words: Word[] = [];
  for (let found = pattern.exec(text); found; found = pattern.exec(text))
    words.push({ text: found[0], start: found.index, end: pattern.lastIndex });
  return words;
}

export function isUnspaced(word: string): boolean {
  return word.charCodeAt(0) >= 0xe00 && UNSPACED_WORD.test(word);
}

/** The spelling in which words are compared. */
export function foldWord(word: string, { lowerCase, inflection }: Language): string {
  let folded = lowerCase(normaliseText(word));
  for (const [letters, plain] of inflection.sameLetters) folded = folded.replace(letters, plain);
  return folded;
}

/** What stands between two words, without spaces, hyphens, apostrophes, quotation marks and inline codes. */
export function punctuationOf(between: string): string {
  return between === ' ' ? '' : between.replace(/[^\S\n]|[-‐‑–'’"“”„«»®™▯*・\u00ad\u200b]/g, '');
}

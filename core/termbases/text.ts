import { normaliseLine } from '../text/normalise.ts';

const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ς: 'σ', œ: 'oe', æ: 'ae', ø: 'o', ł: 'l' };
const UNUSUAL = /[^\t\n -~\u00a0-\ud7ff]/;
// A control character may begin a terminal's colour code.
const UNSTORABLE = /[^\P{Cc}\t\n](?:\[[\d;]*m)?|[\ufeff\ufffe\uffff]/gu;

/** Text as it was typed, less the white space round it and what neither Postgres nor XML can hold. */
export function typedText(text: string): string {
  if (!UNUSUAL.test(text)) return text.trim();
  return text
    .toWellFormed()
    .replace(/\r\n?|[\v\f\u0085]/g, '\n')
    .replace(UNSTORABLE, '')
    .trim();
}

/** A term as it was typed, on one line. */
export function typedTerm(text: string): string {
  return typedText(text).replace(/[ \t\n]{2,}|[\t\n]/g, ' ');
}

/** What two spellings share if they differ only in case and typography. */
export function spellingKey(text: string): string {
  return normaliseLine(text).toLowerCase();
}

/** What a search compares: it overlooks accents too. */
export function searchKey(text: string): string {
  const key = spellingKey(text);
  if (!/[^ -~]/.test(key)) return key;
  return key
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u0652]/g, '')
    .replace(/[ßςœæøł]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize('NFC');
}

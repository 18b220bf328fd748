import { normaliseLine } from '../text/normalise.ts';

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

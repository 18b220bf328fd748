const NEEDS_WORK = /[^\t\n -~]/;
const LINE_END = /\r\n?|[\v\f\u0085\u2028\u2029]/g;
// A control character may begin a terminal's colour code.
const INVISIBLE =
  /[^\P{Cc}\t\n](?:\[[\d;]*m)?|[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufffc\ufffe\uffff]/gu;
// Joiners belong to the spelling of Persian and the Indic scripts, and are noise anywhere else.
const STRAY_JOINER = /[\u200c\u200d](?<![\u0600-\u0dff][\u200c\u200d])/g;
const TYPOGRAPHIC =
  /[\u00a0\u0132\u0133\u02bc\u1680\u2000-\u200a\u2010\u2011\u2018-\u201f\u2026\u202f\u205f\u3000\ufb00-\ufb06]/g;

function plainForm(character: string): string {
  if ('\u02bc\u2018\u2019\u201a\u201b'.includes(character)) return "'";
  if ('\u201c\u201d\u201e\u201f'.includes(character)) return '"';
  if ('\u2010\u2011'.includes(character)) return '-';
  return /\s/.test(character) ? ' ' : character.normalize('NFKC');
}

/**
 * One spelling for what reads the same: composed accents, `\n` line ends, straight quotes, plain spaces and
 * hyphens, and no ligatures or invisible characters. Tabs stay. The result is safe to store in Postgres.
 */
export function normaliseText(text: string): string {
  if (!NEEDS_WORK.test(text)) return text;
  return text
    .toWellFormed()
    .replace(LINE_END, '\n')
    .replace(INVISIBLE, '')
    .replace(STRAY_JOINER, '')
    .replace(TYPOGRAPHIC, plainForm)
    .normalize('NFC');
}

/** Normalised text on one line, with single spaces and none at either end: a cell, a term or a segment. */
export function normaliseLine(text: string): string {
  return normaliseText(text)
    .replace(/\s{2,}|[\t\n]/g, ' ')
    .trim();
}

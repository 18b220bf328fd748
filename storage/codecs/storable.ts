/** Postgres takes neither NUL nor a lone surrogate in text. */
export function storable(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\ufffd');
}

/** An entry of a Postgres index holds about 2,700 bytes. */
export const MAX_HEADWORD_BYTES = 2000;

export function isStorableHeadword(word: string): boolean {
  return Buffer.byteLength(word) <= MAX_HEADWORD_BYTES && !word.includes('\0') && word.isWellFormed();
}

/** Postgres takes neither NUL nor a lone surrogate in text. */
export function storable(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\ufffd');
}

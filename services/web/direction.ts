const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Syrc', 'Thaa', 'Nkoo', 'Adlm'];

function isWrittenRightToLeft(language: string | null | undefined): boolean {
  try {
    return !!language && RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(language).maximize().script ?? '');
  } catch {
    return false;
  }
}

/** `dir="auto"` goes by the first letter, and so scrambles an Arabic sentence that starts with a Latin name. */
export function directionOf(text: string, language?: string | null): 'ltr' | 'rtl' {
  if (!RIGHT_TO_LEFT.test(text)) return text === '' && isWrittenRightToLeft(language) ? 'rtl' : 'ltr';
  if (isWrittenRightToLeft(language)) return 'rtl';
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return 2 * words.filter((word) => RIGHT_TO_LEFT.test(word)).length >= words.length ? 'rtl' : 'ltr';
}

/** A user's text within one of our sentences, with Unicode's isolates round it where it needs them. */
export function quoted(text: string): string {
  if (!RIGHT_TO_LEFT.test(text)) return `“${text}”`;
  return `“${directionOf(text) === 'rtl' ? '\u2067' : '\u2066'}${text}\u2069”`;
}

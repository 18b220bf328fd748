import { isUtf8 } from 'node:buffer';

const CONTROLS: Record<string, string> = {
  t: '\t',
  n: '\n',
  r: '\r',
  f: '\f',
  b: '\b',
  a: '\x07',
  e: '\x1b',
};
const PERL_ESCAPE =
  /\\(?:(?:x\{|N\{U\+)([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})|([0-7]{1,3})|c([@-z])|(.))/gsu;
const NOT_A_CHARACTER = '\ud800';

/** The value of a Perl string literal. Nothing is interpolated: a bare `$` or `@` is itself. */
export function unescapePerl(raw: string, quote: string): string | undefined {
  if (quote === "'") return raw.replace(/\\(['\\])/g, '$1');
  const text = raw.replace(PERL_ESCAPE, (_, codePoint, byte, octal, control, other) => {
    if (other !== undefined) return other === 'x' ? NOT_A_CHARACTER : (CONTROLS[other] ?? other);
    if (control !== undefined) return String.fromCharCode(control.toUpperCase().charCodeAt(0) ^ 0x40);
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(codePoint ?? `0${byte}`, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : NOT_A_CHARACTER;
  });
  return text.isWellFormed() ? text : undefined;
}

/** Whether the text is UTF-8 bytes read as Latin-1, which is how Lingua::PTD writes words in JSON: "cÃ£o". */
function looksEncodedTwice(text: string): boolean {
  return /[\x80-\xbf]/.test(text) && !/[\u0100-\uffff]/.test(text) && isUtf8(Buffer.from(text, 'latin1'));
}

export function unescapeJson(raw: string): string | undefined {
  try {
    const text: string = JSON.parse(`"${raw}"`);
    if (looksEncodedTwice(raw)) return Buffer.from(text, 'latin1').toString();
    return text.isWellFormed() ? text : undefined;
  } catch {
    return undefined;
  }
}

/** A word that only looks encoded twice is escaped, so that reading leaves it alone. */
export function quoteJson(word: string): string {
  const quoted = JSON.stringify(word);
  if (!looksEncodedTwice(word)) return quoted;
  return quoted.replace(/[\x80-\xff]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}

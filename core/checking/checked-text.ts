import { CODE_MARK, segmentOf } from '../alignment/segment.ts';

/** One side of a segment, with what is not checked blanked out. */
export interface CheckedText {
  text: string;
  /** At the same offsets. */
  masked: string;
  placeholders: number;
  code: number;
}

const CODE_ELEMENT = /<(code|tt|kbd|samp|pre)(?:\s[^<>]*)?>([^<>`]{1,500})<\/\1>/gi;
const MAY_HOLD_CODE = /[`@\\/_(]|\w\.\w/;
const CODE = new RegExp(
  [
    /`[^`'\n]{1,500}`/,
    /\b(?:[a-z]{3,6}:\/\/|www\.)[!#-;=?-~]*[\w/]/,
    /(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/,
    /(?<![^\s("'])(?:~|\.{0,2})\/[\w.-]+(?:\/[\w.*-]*)+|\b[A-Z]:\\[\w.\\-]+/, // a path
    /(?<![\w./-])[\w./-]{1,80}\.(?:xml|json|ya?ml|html?|txt|csv|tsv|pdf|docx?|xlsx?|zip|png|jpe?g|conf|cfg|ini|log|exe|dll|sh|py|js|ts|com|org)\b/,
    /(?<![\w.])[a-z][\w.]{1,60}\(\)/, // a call
    /\b[A-Za-z\d]{1,40}(?:_[A-Za-z\d]+)+\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const marksIn = (text: string): number => (text.includes(CODE_MARK) ? text.split(CODE_MARK).length - 1 : 0);

export function checkedText(raw: string): CheckedText {
  const segment = segmentOf(raw.includes('</') ? raw.replace(CODE_ELEMENT, '`$2`') : raw);
  // Two spaces within a term are a slip, and not the start of a column.
  const lines = segment.masked.replaceAll('\n', ' ');
  let code = 0;
  const blank = (found: string): string => {
    code++;
    return CODE_MARK.padEnd(found.length);
  };
  const masked = MAY_HOLD_CODE.test(lines) ? lines.replace(CODE, blank) : lines;
  return { text: segment.text, masked, placeholders: marksIn(lines), code };
}

import { CODE_MARK, maskInPlace, segmentOf } from '../alignment/segment.ts';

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
    /(?<!`)`[^`'\n]{1,500}`(?!`)|```[^`]{1,2000}```/,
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

/** In "Erzeugung und -verteilung" this is no option of a command. */
const ELIDED_CONJUNCT = /(?<=\p{L},? )-\p{Ll}{4,}/gu;

function maskCode(text: string, masked: string): Pick<CheckedText, 'masked' | 'placeholders' | 'code'> {
  let prose = masked;
  if (text.includes(' -')) {
    for (const { 0: word, index } of text.matchAll(ELIDED_CONJUNCT))
      prose = prose.slice(0, index) + word + prose.slice(index + word.length);
  }
  let code = 0;
  const blank = (found: string): string => {
    code++;
    return CODE_MARK.padEnd(found.length);
  };
  return {
    masked: MAY_HOLD_CODE.test(prose) ? prose.replace(CODE, blank) : prose,
    placeholders: marksIn(prose),
    code,
  };
}

export function checkedText(raw: string): CheckedText {
  const { text, masked } = segmentOf(raw.includes('</') ? raw.replace(CODE_ELEMENT, '`$2`') : raw);
  // Two spaces within a term are a slip, and not the start of a column.
  return { text, ...maskCode(text, masked.replaceAll('\n', ' ')) };
}

/** For a caller that needs offsets in its own text. */
export function maskedAsItStands(raw: string): string {
  const text = raw.replace(CODE_ELEMENT, (element) => CODE_MARK.padEnd(element.length));
  return maskCode(text, maskInPlace(text)).masked;
}

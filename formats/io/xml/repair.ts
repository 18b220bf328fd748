import { NOT_XML } from './escape.ts';

const SECTION_ENDS: Record<string, string> = { '<![CDATA[': ']]>', '<!--': '-->' };
const SECTION_START = /<!\[CDATA\[|<!--/g;
const STRAY = /&(?![A-Za-z_][\w.-]{0,62};|#\d{1,8};|#x[\da-fA-F]{1,8};)|<(?=[\s\d=<>.,;()[\]+*%$&"'-]|$)/g;
const CHARACTER_REFERENCE = /&#(\d{1,8}|x[\da-fA-F]{1,8});/g;
/** The end of a piece of text, where the next piece may complete a reference or a delimiter. */
const UNDECIDED_END = /&[#\w.-]{0,63}$|<(?:!\[?[A-Z]{0,5}|!-)?$|(?<!<!-?)-{1,2}$|\]{1,2}$/;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

/** Mends, piece by piece, the slips that real tools leave in XML: a bare `&` or `<`, and control characters. */
export async function* repairXml(
  pieces: AsyncIterable<string>,
  onRepair: (fault: string) => void,
): AsyncGenerator<string> {
  let held = '';
  let sectionEnd: string | undefined;

  const mended = (fault: string, replacement: string): string => {
    onRepair(fault);
    return replacement;
  };
  const mendMarkup = (text: string): string =>
    text
      .replace(STRAY, (stray) => mended(`a bare "${stray}"`, stray === '&' ? '&amp;' : '&lt;'))
      .replace(CHARACTER_REFERENCE, (reference, number) =>
        isXmlCharacter(Number(`0${number}`)) ? reference : mended('a control character', ' '),
      );

  for await (const piece of pieces) {
    const all = held + piece.replace(NOT_XML, () => mended('a control character', ' '));
    held = UNDECIDED_END.exec(all.slice(-70))?.[0] ?? '';
    const text = all.slice(0, all.length - held.length);
    let output = '';
    for (let position = 0; position < text.length; ) {
      const start = position;
      if (sectionEnd) {
        const end = text.indexOf(sectionEnd, start);
        position = end < 0 ? text.length : end + sectionEnd.length;
        if (end >= 0) sectionEnd = undefined;
        output += text.slice(start, position);
      } else {
        SECTION_START.lastIndex = start;
        const section = SECTION_START.exec(text);
        position = section ? SECTION_START.lastIndex : text.length;
        sectionEnd = section ? SECTION_ENDS[section[0]] : undefined;
        output += mendMarkup(text.slice(start, position));
      }
    }
    yield output;
  }
  yield held;
}

import type { Role } from '../../../core/text/roles/role.ts';
import type { Block, Inline } from '../blocks/block.ts';
import { LineJoiner } from '../layout/hyphenation.ts';
import { endsSentence, quantile, withoutBullet } from '../layout/line-shapes.ts';
import type { Paragraph } from './paragraphs.ts';

const LONGEST_HEADING = 120;
const PLAIN_WORD = /^[("']?[\p{L}\d][\p{L}\d'-]*[)"']?[.,;:!?]?$/u;

/** Typewritten prose is plain words that run over lines to a full stop. Code is not. */
function isTypewritten(text: string): boolean {
  const words = text.split(' ');
  const plain = words.filter((word) => PLAIN_WORD.test(word)).length;
  return words.length >= 8 && plain > 0.92 * words.length && /\p{L}[.?!]( |$)/u.test(text);
}

function roleOf({ lines, isCell }: Paragraph, text: string, bodySize: number): Role | undefined {
  const [{ size, font, startsNote }] = lines;
  if (isCell) return 'table';
  if (startsNote) return 'note';
  const standsOut = size > 1.1 * bodySize || (font?.isBold && size > 0.95 * bodySize);
  return standsOut && text.length < LONGEST_HEADING && !endsSentence(text) ? 'heading' : undefined;
}

/** Joins each paragraph's lines, and gives it the role that its type shows. */
export function* blocksOf(paragraphs: Paragraph[]): Generator<Block> {
  const all = paragraphs.flatMap(({ lines }) => lines);
  const joiner = new LineJoiner(all.map(({ text }) => text));
  const bodySize =
    quantile(
      all.filter(({ text }) => text.length > 30).map(({ size }) => size),
      0.5,
    ) || Infinity;
  // Where most of a document is in fixed-width type, that type says nothing.
  const marksCode = all.filter(({ isFixedWidth }) => isFixedWidth).length < 0.75 * all.length;
  for (const paragraph of paragraphs) {
    const { lines } = paragraph;
    let text = '';
    let inlines: Inline[] = [];
    for (const [index, line] of lines.entries()) {
      for (const inline of line.inlines) inlines.push({ ...inline, offset: inline.offset + text.length });
      const own = index === 0 ? withoutBullet(line.text) : line.text;
      text += own && lines[index + 1] ? joiner.leadInto(own, lines[index + 1].text) : own;
    }
    const isFixedWidth = lines.every((line) => line.isFixedWidth);
    if (isFixedWidth || !marksCode) inlines = inlines.filter(({ role }) => role !== 'code');
    const isCode = marksCode && isFixedWidth && !isTypewritten(text);
    yield { text, inlines, role: isCode ? 'code' : roleOf(paragraph, text, bodySize) };
  }
}

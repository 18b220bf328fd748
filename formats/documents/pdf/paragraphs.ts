import { isUnspaced, LineJoiner } from '../layout/hyphenation.ts';
import {
  endsSentence,
  quantile,
  startsInLowerCase,
  startsListItem,
  withoutBullet,
} from '../layout/line-shapes.ts';
import { dropRunningLines } from '../layout/running-lines.ts';
import type { PrintedLine } from './lines.ts';

/** In font sizes. Lines in anything narrower are taken for the cells of a table. */
const NARROWEST_COLUMN = 11;
const NEIGHBOURS = 4;
/** The row of dots in a table of contents or an index. */
const LEADER = /(?:[.·] ?){5}\s*[\divx]|(?:[.·] ?){10}/;

function isSameSize(a: PrintedLine, b: PrintedLine): boolean {
  return Math.abs(a.size - b.size) < 0.08 * a.size;
}

/** The usual distance between the lines of a paragraph, in font sizes. */
function usualLeading(lines: PrintedLine[]): number {
  const steps = lines.slice(1).flatMap((next, i) => {
    const step = (lines[i].baseline - next.baseline) / next.size;
    return step > 0.8 && step < 3 && startsInLowerCase(next.text) && !endsSentence(lines[i].text)
      ? [step]
      : [];
  });
  return Math.max(1.2, quantile(steps, 0.5));
}

/** Whether the next line's first word would not have fitted on this one, in its column. */
function isFull(lines: PrintedLine[], index: number): boolean {
  const [line, next] = [lines[index], lines[index + 1]];
  const column = lines
    .slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1)
    .filter(
      (other) =>
        other === line || (other.left < line.right && other.right > line.left && !other.text.includes('\t')),
    );
  const margin = Math.max(...column.map(({ right }) => right));
  const firstWord = isUnspaced(next.text[0]) ? 2 : `${next.text} `.search(/\s/) + 1;
  const needed = (firstWord * (next.right - next.left)) / next.text.length;
  const width = margin - line.left;
  return width > NARROWEST_COLUMN * line.size && line.right + needed > margin - 0.15 * width;
}

function continues(lines: PrintedLine[], index: number, leading: number): boolean {
  const [line, next] = [lines[index], lines[index + 1]];
  if (!next || !isSameSize(line, next) || next.text.includes('\t')) return false;
  const runsOn = startsInLowerCase(next.text) && !endsSentence(line.text);
  if (runsOn && /\p{L}-$/u.test(line.text.slice(-2))) return true;
  if (startsListItem(next.text) || !isFull(lines, index)) return false;
  const drop = (line.baseline - next.baseline) / line.size;
  // Upwards is the next column or page, or the next cell of the same row.
  if (drop <= 0) return runsOn && drop < -10;
  if (drop > 1.25 * leading || next.left > line.right) return false;
  // A row goes on only in its last cell, and a heading in bold does not go on in plain type.
  if (line.text.includes('\t') && next.left < line.left + line.size) return false;
  return runsOn || !line.font || !next.font || line.font === next.font;
}

/** Listings of code, unless the whole document is set in such type. */
function withoutListings(lines: PrintedLine[]): PrintedLine[] {
  const prose = lines.filter(({ isFixedWidth }) => !isFixedWidth);
  return prose.length > 0.25 * lines.length ? prose : lines;
}

/** Headings, paragraphs, list items and cells, without running headers, page numbers or contents. */
export function* pdfParagraphs(pages: PrintedLine[][]): Generator<string> {
  // Headers and footers are often drawn before or after the rest, so they are sought by their place.
  const topDown = pages.map((page) => page.toSorted((a, b) => b.baseline - a.baseline));
  const kept = new Set(dropRunningLines(topDown, ({ text }) => text).flat());
  const lines = withoutListings(pages.flat().filter((line) => kept.has(line) && !LEADER.test(line.text)));
  const leading = usualLeading(lines);
  const joiner = new LineJoiner(lines.map(({ text }) => text));
  let paragraph = '';
  for (const [index, line] of lines.entries()) {
    const text = paragraph ? line.text : withoutBullet(line.text);
    if (text && continues(lines, index, leading)) {
      paragraph += joiner.leadInto(text, lines[index + 1].text);
    } else {
      yield paragraph + text;
      paragraph = '';
    }
  }
}

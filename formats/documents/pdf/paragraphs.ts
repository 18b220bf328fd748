import { isUnspaced } from '../layout/hyphenation.ts';
import { endsSentence, startsInLowerCase, startsListItem } from '../layout/line-shapes.ts';
import { type Column, columnsOf, isSameSize, runsOn, usualLeading } from './columns.ts';
import type { Line } from './line.ts';
import type { Row } from './rows.ts';

export interface Paragraph {
  lines: Line[];
  /** Whether other lines stand beside it, as in a table. */
  isCell: boolean;
  /** Whether its column ended in the middle of a sentence. */
  isCutOff: boolean;
}

/** In font sizes. Lines in anything narrower are taken for the cells of a table. */
const NARROWEST_COLUMN = 11;
const NEIGHBOURS = 4;
/** How many notes, captions and cells may stand between the two halves of a sentence. */
const LONGEST_INTERRUPTION = 80;

const widthOf = (lines: Line[]): number =>
  Math.max(...lines.map(({ right }) => right)) - Math.min(...lines.map(({ left }) => left));

const isBroken = (line: Line, next: Line): boolean =>
  runsOn(line, next) && /\p{L}-$/u.test(line.text.slice(-2));

/** Whether the next line's first word would not have fitted on this one, between the margins of the lines near it. */
function isFull(line: Line, next: Line, near: Line[]): boolean {
  const room = line.isRightToLeft
    ? line.left - Math.min(...near.map(({ left }) => left))
    : Math.max(...near.map(({ right }) => right)) - line.right;
  const firstWord = isUnspaced(next.text[0]) ? 2 : `${next.text} `.indexOf(' ') + 1;
  const needed = (firstWord * (next.right - next.left)) / next.text.length;
  return needed > room - 0.15 * (line.right - line.left + room);
}

function paragraphsIn(column: Column, isBeside: Set<Line>): Paragraph[] {
  const breaks = column
    .slice(1)
    .map((next, index) => !/^\p{Lu}/u.test(next.text) && !endsSentence(column[index].text));
  const isWide = widthOf(column) > NARROWEST_COLUMN * column[0].size;
  const isFlowing =
    isWide &&
    breaks.filter(Boolean).length > 0.4 * breaks.length &&
    column.some(({ text }) => /[.。]/.test(text));
  const near = (index: number): Line[] =>
    column.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);

  function continues(first: Line, index: number): boolean {
    const [line, next] = [column[index], column[index + 1]];
    if (isBroken(line, next)) return true;
    if (next.startsNote || startsListItem(next.text) || !isFull(line, next, near(index))) return false;
    // A cell goes on in its next line if that is the rest of its phrase, as a capital at its start shows.
    if (!isWide || (isBeside.has(next) && !isFlowing))
      return runsOn(line, next) && !startsInLowerCase(first.text);
    // A heading in bold does not go on in plain type.
    return runsOn(line, next) || !line.font || !next.font || line.font.name === next.font.name;
  }

  const paragraphs: Paragraph[] = [];
  for (const [index, line] of column.entries()) {
    const last = paragraphs.at(-1);
    if (last && continues(last.lines[0], index - 1)) last.lines.push(line);
    else
      paragraphs.push({
        lines: [line],
        isCell: isBeside.has(line) && !isFlowing && !isWide,
        isCutOff: false,
      });
  }
  const end = column[column.length - 1];
  const isEndFull =
    end.right - end.left > 0.8 * widthOf(near(column.length - 1)) && (isWide || end.text.endsWith('-'));
  paragraphs[paragraphs.length - 1].isCutOff = isEndFull && !endsSentence(end.text);
  return paragraphs;
}

/** Whether a paragraph is the rest of one that its column or page cut off. */
function resumes({ lines }: Paragraph, { lines: [next], isCell }: Paragraph): boolean {
  const end = lines[lines.length - 1];
  if (
    isCell ||
    !isSameSize(end, next) ||
    next.startsNote ||
    startsListItem(next.text) ||
    end.isFixedWidth !== next.isFixedWidth
  )
    return false;
  if (runsOn(end, next)) return true;
  // A name, a German noun or a script without capitals goes on only at the very top of the next column.
  return lines.length > 1 && next.baseline > end.baseline + 10 * end.size && !next.font?.isBold;
}

/** A document's paragraphs, items and cells in reading order, each whole across columns, pages and footnotes. */
export function paragraphsOf(pages: Row[][]): Paragraph[] {
  const leading = usualLeading(pages.flat());
  const paragraphs: Paragraph[] = [];
  let cutOff: Paragraph[] = [];
  let since = 0;
  for (const rows of pages) {
    const isBeside = new Set(rows.filter((row) => row.length > 1).flat());
    for (const column of columnsOf(rows, leading)) {
      const [first, ...rest] = paragraphsIn(column, isBeside);
      const earlier = cutOff.findLast((each) => resumes(each, first));
      if (earlier)
        Object.assign(earlier, { lines: [...earlier.lines, ...first.lines], isCutOff: first.isCutOff });
      for (const paragraph of earlier ? rest : [first, ...rest]) paragraphs.push(paragraph);
      // Only what is set in another size, or in cells, may interrupt a sentence.
      const interrupts = (each: Paragraph): boolean =>
        first.isCell || !isSameSize(each.lines[0], column[0]) || /^\p{L}+\.? ?\d+[.:]/u.test(column[0].text);
      cutOff =
        ++since > LONGEST_INTERRUPTION ? [] : cutOff.filter((each) => each !== earlier && interrupts(each));
      const last = rest.at(-1) ?? earlier ?? first;
      if (last.isCutOff) {
        cutOff.push(last);
        since = 0;
      }
    }
  }
  return paragraphs;
}

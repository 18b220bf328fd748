import { endsSentence, quantile, startsInLowerCase } from '../layout/line-shapes.ts';
import type { Line } from './line.ts';
import type { Row } from './rows.ts';

/** Lines of one size that stand right under each other: some paragraphs of a column, or some cells of a table's. */
export type Column = Line[];

/** How many of the latest columns a line may go on with. */
const OPEN_COLUMNS = 60;

export function isSameSize(a: { size: number }, b: { size: number }): boolean {
  return Math.abs(a.size - b.size) < 0.08 * a.size;
}

export function runsOn(line: Line, next: Line): boolean {
  return startsInLowerCase(next.text) && !endsSentence(line.text);
}

/** The usual distance between the lines of a paragraph, in font sizes. */
export function usualLeading(rows: Row[]): number {
  const steps = rows.slice(1).flatMap(([next], index) => {
    const [line] = rows[index];
    const step = (line.baseline - next.baseline) / next.size;
    const isWithinSentence = !/^\p{Lu}/u.test(next.text) && !endsSentence(line.text) && line.text.length > 25;
    return step > 0.8 && step < 3 && isWithinSentence && !line.isFixedWidth ? [step] : [];
  });
  return Math.max(1.2, quantile(steps, 0.5));
}

function isRightUnder(line: Line, next: Line, leading: number): boolean {
  const drop = (line.baseline - next.baseline) / line.size;
  return (
    drop > 0.5 &&
    drop < 1.25 * leading &&
    isSameSize(line, next) &&
    next.left < line.right &&
    next.right > line.left
  );
}

/** Stacks a page's lines by where they stand, whatever the order of drawing. Columns keep the order of their first lines. */
export function columnsOf(rows: Row[], leading: number): Column[] {
  const order = new Map(rows.flat().map((line, index) => [line, index]));
  const columns: Column[] = [];
  for (const line of [...order.keys()].sort((a, b) => b.baseline - a.baseline)) {
    const above = columns
      .slice(-OPEN_COLUMNS)
      .filter((column) => isRightUnder(column[column.length - 1], line, leading));
    if (above.length === 1) above[0].push(line);
    else columns.push([line]);
  }
  return columns.sort(([a], [b]) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
}

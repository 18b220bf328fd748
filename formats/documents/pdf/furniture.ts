import { dropRunningLines } from '../layout/running-lines.ts';
import type { Line } from './line.ts';
import type { Row } from './rows.ts';

/** The row of dots in a table of contents or an index. */
const LEADER = /(?:[.·] ?){5}\s*[\divx]|(?:[.·] ?){10}/;
const FEWEST_LINE_NUMBERS = 4;

const rowText = (row: Row): string => row.map(({ text }) => text).join(' ');

/** Numbers that stand alone in a margin, one under another, and rise by a constant step. */
function lineNumbers(page: Row[]): Set<Line> {
  const lines = page.flat();
  const numbers = lines.filter(({ text }) => /^\d{1,5}$/.test(text)).sort((a, b) => b.baseline - a.baseline);
  const columns: Line[][] = [];
  for (const number of numbers) {
    const column = columns.find(([first]) => Math.abs(first.right - number.right) < 2 * number.size);
    if (column) column.push(number);
    else columns.push([number]);
  }
  const counts = (column: Line[]): boolean => {
    const steps = column.slice(1).map(({ text }, index) => Number(text) - Number(column[index].text));
    return (
      column.length >= FEWEST_LINE_NUMBERS &&
      steps[0] > 0 &&
      steps.filter((step) => step === steps[0]).length > 0.8 * steps.length
    );
  };
  return new Set(columns.filter(counts).flat());
}

/** Pages without their running headers, page numbers, line numbers and lines of contents. */
export function withoutFurniture(pages: Row[][]): Row[][] {
  const unnumbered = pages.map((page) => {
    const numbers = lineNumbers(page);
    return page.map((row) => row.filter((line) => !numbers.has(line))).filter((row) => row.length > 0);
  });
  // Headers and footers are often drawn before or after the rest, so they are sought by their place.
  const topDown = unnumbered.map((page) => page.toSorted((a, b) => b[0].baseline - a[0].baseline));
  const kept = new Set(dropRunningLines(topDown, rowText).flat());
  return unnumbered.map((page) => page.filter((row) => kept.has(row) && !LEADER.test(rowText(row))));
}

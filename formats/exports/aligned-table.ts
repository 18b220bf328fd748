import { preview } from '../preview.ts';
import { cellText, displayWidth, type Rows, valuesOf } from './cells.ts';

const SIZING_ROWS = 1000;
/** A longer cell is shown whole, but does not widen its column. */
const WIDEST_COLUMN = 48;

/** How many decimals show a column's numbers, alike, to a precision that a reader can use. */
function decimalsFor(numbers: number[]): number {
  const exact = [0, 1, 2, 3].find((decimals) => numbers.every((n) => Number(n.toFixed(decimals)) === n));
  return exact ?? (numbers.some((n) => Math.abs(n) >= 100) ? 2 : 4);
}

function show(value: unknown, decimals: number): string {
  if (typeof value !== 'number') return cellText(value).replace(/\p{Cc}+/gu, ' ');
  const fixed = value.toFixed(decimals);
  if (value !== 0 && Number(fixed) === 0) return value.toPrecision(2);
  return decimals === 0 && !Number.isInteger(value) ? value.toFixed(4) : fixed;
}

/** Columns lined up for a terminal, with numbers to the right. */
export async function* alignedTable(columns: string[], rows: Rows): AsyncGenerator<string> {
  const { first, all } = await preview(rows, SIZING_ROWS);
  const sizing = first.map((row) => valuesOf(row, columns));
  const layout = columns.map((column, i) => {
    const values = sizing.map((row) => row[i]);
    const numbers = values.filter((value) => typeof value === 'number');
    const decimals = decimalsFor(numbers);
    const widths = [column, ...values].map((value) => displayWidth(show(value, decimals)));
    return { decimals, isNumeric: numbers.length > 0, width: Math.min(WIDEST_COLUMN, Math.max(...widths)) };
  });
  const line = (values: unknown[]): string => {
    const cells = layout.map(({ decimals, isNumeric, width }, i) => {
      const text = show(values[i], decimals);
      const padding = ' '.repeat(Math.max(0, width - displayWidth(text)));
      return isNumeric ? padding + text : text + padding;
    });
    return `${cells.join('  ').trimEnd()}\n`;
  };
  yield line(columns);
  yield line(layout.map(({ width }) => '─'.repeat(width)));
  for await (const row of all) yield line(valuesOf(row, columns));
}

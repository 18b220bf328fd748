/** BENCH_SHARE shrinks the large inputs, to try a part quickly. */
export const SHARE = Number(process.env.BENCH_SHARE ?? 1);

export function scaled(size: number): number {
  return Math.ceil(size * SHARE);
}

/** A row of a Markdown table. Numbers get three significant digits, or are whole. */
export function printRow(...cells: (string | number)[]): void {
  const shown = cells.map((cell) =>
    typeof cell === 'string'
      ? cell
      : cell.toLocaleString(
          'en',
          cell < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
        ),
  );
  console.log(`| ${shown.join(' | ')} |`);
}

export function sumOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

import type { BothSides } from '../alignment/bitext.ts';
import type { Block, Shape } from './link.ts';

/** A place between sentences, on each side. */
export type Point = BothSides<number>;

/** The places that an alignment may pass through. A row is a place in the source, and a column one in the target. */
export interface Band extends Block {
  /** Per row from `from[0]`, its first and its last column. Neither ever falls. */
  first: Int32Array;
  last: Int32Array;
  /** The number of each row's first cell, followed by the number of cells. */
  cells: Int32Array;
}

function bandOf({ from, to }: Block, first: Int32Array, last: Int32Array): Band {
  const cells = new Int32Array(first.length + 1);
  for (let row = 0; row < first.length; row++) cells[row + 1] = cells[row] + last[row] - first[row] + 1;
  return { from, to, first, last, cells };
}

export const cellCount = ({ cells }: Band): number => cells[cells.length - 1];

/** -1 outside the band. */
export function cellAt({ from, first, last, cells }: Band, source: number, target: number): number {
  const row = source - from[0];
  return target >= first[row] && target <= last[row] ? cells[row] + target - first[row] : -1;
}

/** Where some steps lead from one row. It is `cellAt` for the innermost loops. */
export class RowSteps {
  readonly count: number;
  readonly #band: Band;
  readonly #steps: readonly Shape[];
  /** Per step: the first and last column from which it stays in the band, and what turns that into its cell. */
  readonly #table: Int32Array;

  constructor(band: Band, steps: readonly Shape[]) {
    this.count = steps.length;
    this.#band = band;
    this.#steps = steps;
    this.#table = new Int32Array(3 * steps.length);
  }

  moveTo(row: number): void {
    const { first, last, cells } = this.#band;
    for (let step = 0; step < this.count; step++) {
      const [next, across] = [row + this.#steps[step][0], this.#steps[step][1]];
      const isInside = next < first.length;
      this.#table[3 * step] = isInside ? first[next] - across : 1;
      this.#table[3 * step + 1] = isInside ? last[next] - across : 0;
      this.#table[3 * step + 2] = isInside ? cells[next] - first[next] + across : 0;
    }
  }

  /** -1 outside the band. */
  cellAfter(step: number, column: number): number {
    const table = this.#table;
    return column >= table[3 * step] && column <= table[3 * step + 1] ? table[3 * step + 2] + column : -1;
  }
}

export interface Width {
  /** Sentences on each side of the line through the points. */
  radius: number;
  /** Where points are dense the band narrows, to what lies between this many before and after, and a margin. */
  points: number;
  margin: number;
}

/** The band around a rising chain of points, from one corner of a block to the other. */
export function bandAround(block: Block, chain: readonly Point[], { radius, points, margin }: Width): Band {
  const { from, to } = block;
  const line = [from, ...chain, to];
  const rows = to[0] - from[0] + 1;
  const first = new Int32Array(rows).fill(to[1]);
  const last = new Int32Array(rows).fill(from[1]);
  for (let k = 0; k + 1 < line.length; k++) {
    const [[top, left], [bottom, right]] = [line[k], line[k + 1]];
    const least = Math.max(from[1], line[Math.max(0, k - points)][1] - margin);
    const most = Math.min(to[1], line[Math.min(line.length - 1, k + 1 + points)][1] + margin);
    const columnAt = (row: number, fallback: number): number =>
      row <= top || row >= bottom ? fallback : left + ((right - left) * (row - top)) / (bottom - top);
    for (let row = Math.max(from[0], top - margin); row <= Math.min(to[0], bottom + margin); row++) {
      const at = row - from[0];
      first[at] = Math.min(
        first[at],
        Math.max(least, columnAt(row - 1, row > bottom ? right : left) - radius),
      );
      last[at] = Math.max(last[at], Math.min(most, columnAt(row + 1, row < top ? left : right) + radius));
    }
  }
  for (let row = 1; row < rows; row++) last[row] = Math.max(last[row], last[row - 1]);
  for (let row = rows - 2; row >= 0; row--) first[row] = Math.min(first[row], first[row + 1]);
  return bandOf(block, first, last);
}

/** The same places, with the target's for rows. */
export function transposed({ from, to, first, last }: Band): Band {
  const columns = to[1] - from[1] + 1;
  const [top, bottom] = [new Int32Array(columns), new Int32Array(columns)];
  for (let column = 0, low = 0, high = 0; column < columns; column++) {
    while (last[low] < from[1] + column) low++;
    while (high + 1 < first.length && first[high + 1] <= from[1] + column) high++;
    [top[column], bottom[column]] = [from[0] + low, from[0] + high];
  }
  return bandOf({ from: [from[1], from[0]], to: [to[1], to[0]] }, top, bottom);
}

import { type Box, type Glyph, isSpace } from './glyph.ts';
import { type Line, lineOf } from './line.ts';

/** The lines that were drawn one after another on one baseline. */
export type Row = Line[];

interface Stretch extends Box {
  text: string;
}

// Gaps and shifts, as shares of the font size.
const NARROWEST_GUTTER = 0.7;
const CELL_GAP = 1.15;
/** No space of justified text is stretched further. */
const WIDEST_SPACE = 3;
const LINE_SHIFT = 0.6;

function byBaseline(glyphs: Glyph[]): Glyph[][] {
  const rows: Glyph[][] = [];
  let largest: Glyph | undefined;
  for (const glyph of glyphs) {
    if (isSpace(glyph)) {
      rows.at(-1)?.push(glyph);
      continue;
    }
    const shift = largest && Math.abs(largest.baseline - glyph.baseline) / Math.max(largest.size, glyph.size);
    if (shift === undefined || shift >= LINE_SHIFT) rows.push([]);
    if (!largest || rows.at(-1)?.length === 0 || glyph.size > largest.size) largest = glyph;
    rows.at(-1)?.push(glyph);
  }
  return rows;
}

/** The stretches of a row that have no wide gap in them, from left to right. */
function stretchesOf(row: Glyph[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { text, left, right, baseline, size } of row
    .filter((glyph) => !isSpace(glyph))
    .sort((a, b) => a.left - b.left)) {
    const last = stretches.at(-1);
    if (!last || left - last.right > NARROWEST_GUTTER * Math.max(size, last.size)) {
      stretches.push({ text, left, right, baseline, size });
    } else {
      last.right = Math.max(last.right, right);
      last.text += text;
    }
  }
  return stretches;
}

/** Where a row's gaps part columns or cells. A gap that the rows beside it cover is a stretched space. */
function gutters(stretches: Stretch[], neighbours: Box[][]): number[] {
  const near = neighbours.filter(
    (row) => row.length > 0 && Math.abs(row[0].baseline - stretches[0].baseline) < 3 * row[0].size,
  );
  return stretches.slice(1).flatMap((next, index) => {
    const previous = stretches[index];
    const gap = (next.left - previous.right) / Math.max(previous.size, next.size);
    const isAligned = near.some((row) =>
      row.some((other, at) => at > 0 && Math.abs(other.left - next.left) < 0.05 * next.size),
    );
    const isCovered = near.some((row) =>
      row.some((other) => other.left < previous.right && other.right > next.left),
    );
    const isNumbered = index === 0 && /^\d+$/.test(previous.text) && previous.size < 0.9 * next.size;
    const isShifted =
      Math.abs(next.baseline - previous.baseline) > 0.4 * next.size && next.size === previous.size;
    const isGutter =
      isShifted ||
      gap > WIDEST_SPACE ||
      isNumbered ||
      (isAligned ? gap > CELL_GAP || !isCovered : gap > CELL_GAP && !isCovered);
    return isGutter ? [(previous.right + next.left) / 2] : [];
  });
}

/** Gathers a page's glyphs into rows, in the order they are drawn, and cuts each at its gutters. */
export function rowsOf(glyphs: Glyph[]): Row[] {
  const rows = byBaseline(glyphs);
  const stretches = rows.map(stretchesOf);
  return rows
    .map((row, index) => {
      const cuts = gutters(stretches[index], [stretches[index - 1] ?? [], stretches[index + 1] ?? []]);
      const parts = new Map<number, Glyph[]>();
      for (const glyph of row) {
        const part = cuts.filter((cut) => cut < glyph.left).length;
        if (!parts.get(part)?.push(glyph) && !isSpace(glyph)) parts.set(part, [glyph]);
      }
      return [...parts.values()].map(lineOf).filter(({ text }) => text !== '');
    })
    .filter((row) => row.length > 0);
}

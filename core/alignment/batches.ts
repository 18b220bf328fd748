import { type Bitext, pairCount } from './bitext.ts';
import { groupPositions, sortedBy } from './grouping.ts';

/** The kernel works on this many sentence pairs at once. */
export const LANES = 4;

/** Sentence pairs in batches of about one size, and where each one's grid of cells lies. */
export interface Batches {
  /** `LANES` to a batch. They are filled up with empty pairs, which are numbered on from the real ones. */
  pairs: Uint32Array;
  /** Per sentence pair. Every grid is as high and as wide as the largest of its batch. */
  gridStarts: Uint32Array;
  gridWidths: Uint32Array;
  cells: number;
  longestSentence: number;
  largestGrid: number;
}

export function batchesOf(bitext: Bitext): Batches {
  const count = LANES * Math.ceil(pairCount(bitext) / LANES);
  const [heights, widths] = [new Uint32Array(count), new Uint32Array(count)];
  let longestSentence = 0;
  for (let pair = 0; pair < pairCount(bitext); pair++) {
    heights[pair] = bitext[0].starts[pair + 1] - bitext[0].starts[pair];
    widths[pair] = bitext[1].starts[pair + 1] - bitext[1].starts[pair];
    longestSentence = Math.max(longestSentence, heights[pair], widths[pair]);
  }
  const byWidth = groupPositions(widths, longestSentence + 1).members;
  const pairs = sortedBy(byWidth, heights, longestSentence + 1);

  const [gridStarts, gridWidths] = [new Uint32Array(count), new Uint32Array(count)];
  let cells = 0;
  let largestGrid = 0;
  for (let first = 0; first < count; first += LANES) {
    const height = heights[pairs[first + LANES - 1]];
    let width = 0;
    for (let i = first; i < first + LANES; i++) width = Math.max(width, widths[pairs[i]]);
    for (let i = first; i < first + LANES; i++) {
      gridStarts[pairs[i]] = cells;
      gridWidths[pairs[i]] = width;
      cells += height * width;
    }
    largestGrid = Math.max(largestGrid, height * width);
  }
  return { pairs, gridStarts, gridWidths, cells, longestSentence, largestGrid };
}

import type { TreeNode } from '../node.ts';
import type { Picture, Run } from './picture.ts';

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 14;
/** From a node's centre to the top of its label. */
export const LABEL_DROP = 6;

const MIN_STEP = 22;
const LABEL_GAP = 12;
const LEVEL_GAP = 30;

/** A node's centre, and the size of the label centred below it. */
export interface Place {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Layout {
  places: Map<TreeNode, Place>;
  width: number;
  height: number;
}

const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ijlíI.,:;|'!]/, 0.3],
  [/[ ftrř()/-]/, 0.39],
  [/[mwMW#%=@]/, 0.92],
  [/[\u1100-\u11ff\u2e80-\uffff]|\p{Extended_Pictographic}/u, 1.05],
  [/\p{Lu}/u, 0.74],
];

/** An estimate for common sans-serif fonts, on the wide side: a picture cannot know which font will show it. */
export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.6;
  return ems * FONT_SIZE;
}

/** Depth gives the row. Each node stands to the right of the one before, and clear of the last label in its row. */
export function layOut({ nodes }: Picture): Layout {
  const places = new Map<TreeNode, Place>();
  const rows: Place[][] = [];
  let x = -MIN_STEP;
  for (const [node, { lines }] of nodes) {
    const widthOf = (runs: Run[]) => textWidth(runs.map(({ text }) => text).join(''));
    const width = Math.max(MIN_STEP, ...lines.map(widthOf));
    const depth = node.ancestors().length;
    rows[depth] ??= [];
    const neighbour = rows[depth].at(-1);
    x = Math.max(x + MIN_STEP, (neighbour ? neighbour.x + neighbour.width / 2 + LABEL_GAP : 0) + width / 2);
    const place = { x, y: 0, width, height: LABEL_DROP + lines.length * LINE_HEIGHT };
    rows[depth].push(place);
    places.set(node, place);
  }
  let [width, top] = [0, 0];
  for (const row of rows.filter(Boolean)) {
    let height = 0;
    for (const place of row) {
      place.y = top;
      height = Math.max(height, place.height);
      width = Math.max(width, place.x + place.width / 2);
    }
    top += height + LEVEL_GAP;
  }
  return { places, width, height: top - LEVEL_GAP };
}

import type { Profile } from '../candidate-set.ts';
import type { MeasureContext, Row } from './measure.ts';

/** How a row lies within others. */
export interface Nesting {
  /** The rows that contain it, and their total frequency. */
  containers: { count: number; frequency: number };
  /** How many rows it contains. */
  contained: number;
}

const cache = new WeakMap<MeasureContext, Nesting[]>();

export function rowsByProfile({ rows }: MeasureContext): (profile: Profile) => Row {
  const byIndex: Row[] = new Array(rows.reduce((count, { variants }) => count + variants.length, 0));
  for (const row of rows) for (const { index } of row.variants) byIndex[index] = row;
  return ({ index }) => byIndex[index];
}

/** Three measures need it, so it is worked out once. */
export function nestingOf(context: MeasureContext): (row: Row) => Nesting {
  const nestings = cache.get(context) ?? countNesting(context);
  cache.set(context, nestings);
  return (row) => nestings[row.index];
}

function countNesting(context: MeasureContext): Nesting[] {
  const { rows, candidateSet } = context;
  const rowOf = rowsByProfile(context);
  const nestings = rows.map(() => ({ containers: { count: 0, frequency: 0 }, contained: 0 }));
  // Per row, the last row and the last variant found to contain it: each counts once.
  const lastRow = new Int32Array(rows.length).fill(-1);
  const lastVariant = lastRow.slice();
  for (const row of rows) {
    for (const variant of row.variants) {
      for (const { index } of partsOf(variant, candidateSet.byForm).map(rowOf)) {
        if (index === row.index || lastVariant[index] === variant.index) continue;
        // Only the variants that hold the part count against it: "HF" does not hold "failure".
        nestings[index].containers.frequency += variant.candidate.frequency;
        lastVariant[index] = variant.index;
        if (lastRow[index] === row.index) continue;
        nestings[index].containers.count++;
        nestings[row.index].contained++;
        lastRow[index] = row.index;
      }
    }
  }
  return nestings;
}

/** The shorter candidates among its runs of words. */
function partsOf({ candidate: { form }, wordEnds }: Profile, byForm: Map<string, Profile>): Profile[] {
  const parts: Profile[] = [];
  for (let first = 0; first <= wordEnds.length; first++) {
    const boundary = first === 0 ? 0 : wordEnds[first - 1];
    const start = form[boundary] === ' ' ? boundary + 1 : boundary;
    for (let last = first; last < wordEnds.length + Number(first > 0); last++) {
      const part = byForm.get(form.slice(start, wordEnds.at(last)));
      if (part) parts.push(part);
    }
  }
  return parts;
}

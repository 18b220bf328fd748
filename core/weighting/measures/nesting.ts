import { findIn, type StringIndex } from '../../collections/string-index.ts';
import type { Profile } from '../profile.ts';
import type { MeasureContext, Row } from './measure.ts';

/** How a row lies within others. */
export interface Nesting {
  /** The rows that contain it, and their total frequency. */
  containers(row: Row): { count: number; frequency: number };
  /** How many rows it contains. */
  contained(row: Row): number;
}

const cache = new WeakMap<MeasureContext, Nesting>();

/** Per profile, the index of its row. */
export function rowsByProfile({ rows, candidateSet }: MeasureContext): Uint32Array {
  const rowOf = new Uint32Array(candidateSet.profiles.length);
  for (const row of rows) for (const { index } of row.variants) rowOf[index] = row.index;
  return rowOf;
}

/** Three measures need it, so it is worked out once. */
export function nestingOf(context: MeasureContext): Nesting {
  const nesting =
    cache.get(context) ?? (context.candidateSet.isRare ? estimateNesting : countNesting)(context);
  cache.set(context, nesting);
  return nesting;
}

function countNesting(context: MeasureContext): Nesting {
  const { rows, candidateSet } = context;
  const [containers, containersFrequency, contained] = [0, 1, 2].map(() => new Float64Array(rows.length));
  const rowOf = rowsByProfile(context);
  // Per row, the last row and the last variant found to contain it: each counts once.
  const lastRow = new Int32Array(rows.length).fill(-1);
  const lastVariant = lastRow.slice();
  for (const row of rows) {
    for (const variant of row.variants) {
      for (const place of partsOf(variant, candidateSet.places)) {
        const part = rowOf[place];
        if (part === row.index || lastVariant[part] === variant.index) continue;
        // Only the variants that hold the part count against it: "HF" does not hold "failure".
        containersFrequency[part] += variant.candidate.frequency;
        lastVariant[part] = variant.index;
        if (lastRow[part] === row.index) continue;
        containers[part]++;
        contained[row.index]++;
        lastRow[part] = row.index;
      }
    }
  }
  return {
    containers: ({ index }) => ({ count: containers[index], frequency: containersFrequency[index] }),
    contained: ({ index }) => contained[index],
  };
}

/** What contains a rare row lies in other partitions. Each of its nested occurrences is taken to be in another phrase. */
function estimateNesting({ candidateSet }: MeasureContext): Nesting {
  return {
    containers({ variants, frequency }) {
      const nested = variants.reduce((sum, { candidate }) => sum - candidate.traits.maximal, frequency);
      return { count: nested, frequency: nested };
    },
    contained: ({ variants }) => new Set(partsOf(variants[0], candidateSet.places)).size,
  };
}

/** The places of the shorter common candidates among its runs of words. */
function partsOf({ candidate: { form, words } }: Profile, places: StringIndex): number[] {
  const parts: number[] = [];
  for (let first = 0, boundary = 0; first < words.length; boundary += words[first++].lowerCase.length) {
    const start = form[boundary] === ' ' ? boundary + 1 : boundary;
    for (let last = first, end = boundary; last < words.length - Number(first === 0); last++) {
      end += words[last].lowerCase.length;
      const part = findIn(places, form, start, end);
      if (part >= 0) parts.push(part);
    }
  }
  return parts;
}

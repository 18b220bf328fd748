import { type Profile, wordEnds } from '../population.ts';
import type { MeasureContext, Row } from './measure.ts';

/** How a row lies within others. */
export interface Nesting {
  /** The rows that contain it, and their total frequency. */
  containers: { count: number; frequency: number };
  /** How many rows it contains. */
  contained: number;
}

const cache = new WeakMap<MeasureContext, Map<Row, Nesting>>();

export function rowsByProfile({ rows }: MeasureContext): (profile: Profile) => Row {
  const byIndex: Row[] = new Array(rows.reduce((count, { variants }) => count + variants.length, 0));
  for (const row of rows) for (const { index } of row.variants) byIndex[index] = row;
  return ({ index }) => byIndex[index];
}

/** Three measures need it, so it is worked out once. */
export function nestingOf(context: MeasureContext): (row: Row) => Nesting {
  const nestings = cache.get(context) ?? countNesting(context);
  cache.set(context, nestings);
  return (row) => nestings.get(row) as Nesting;
}

function countNesting(context: MeasureContext): Map<Row, Nesting> {
  const rowOf = rowsByProfile(context);
  const nestings = new Map(
    context.rows.map((row) => [row, { containers: { count: 0, frequency: 0 }, contained: 0 }]),
  );
  for (const [row, nesting] of nestings) {
    const frequencies = new Map<Row, number>();
    for (const { candidate } of row.variants) {
      const bounds = [0, ...wordEnds(candidate), candidate.form.length];
      const parts = new Set<Row>();
      for (let from = 0; from < bounds.length; from++) {
        for (let to = from + 1; to < bounds.length; to++) {
          const part = context.population.byForm.get(
            candidate.form.slice(bounds[from], bounds[to]).trimStart(),
          );
          if (part && rowOf(part) !== row) parts.add(rowOf(part));
        }
      }
      // Only the variants that hold the part count against it: "HF" does not hold "failure".
      for (const part of parts) frequencies.set(part, (frequencies.get(part) ?? 0) + candidate.frequency);
    }
    nesting.contained = frequencies.size;
    for (const [part, frequency] of frequencies) {
      const { containers } = nestings.get(part) as Nesting;
      containers.count++;
      containers.frequency += frequency;
    }
  }
  return nestings;
}

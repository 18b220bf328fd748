import { hashText } from '../core/hash.ts';
import type { Sql } from './client.ts';
import { copyRows } from './copy.ts';
import { pack, unpack } from './packed.ts';

const BUCKETS = 64;

/** Where a form's occurrences are kept. */
export interface FormPlace {
  form: string;
  partition: number;
}

interface Bucket {
  forms: string[];
  /** Where each form's triples end. */
  ends: Uint32Array;
  triples: Uint32Array;
}

/** The hash's low bits chose the partition, so its high bits choose the bucket. */
function bucketOf(form: string): number {
  return (hashText(form) >>> 20) % BUCKETS;
}

/** Occurrences are triples of shard id, first token and length × 2 + maximal, by lower-cased form. */
export function saveOccurrences(
  sql: Sql,
  extractionId: number,
  partition: number,
  occurrences: Map<string, Uint32Array>,
): Promise<void> {
  const formsOf = Array.from({ length: BUCKETS }, (): string[] => []);
  for (const form of occurrences.keys()) formsOf[bucketOf(form)].push(form);
  const rows = formsOf.map((forms, bucket) => {
    const lists = forms.map((form) => occurrences.get(form) as Uint32Array);
    const triples = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
    let end = 0;
    const ends = Uint32Array.from(lists, (list) => {
      triples.set(list, end);
      end += list.length;
      return end;
    });
    return [
      extractionId,
      bucket,
      partition,
      pack({ forms, ends, triples } satisfies Bucket, { compress: true }),
    ];
  });
  return copyRows(sql, 'occurrence_buckets', ['extraction_id', 'bucket', 'partition', 'data'], rows);
}

/** Each form's triples, the most promising context first. Each bucket is read once, however many forms it has. */
export async function loadOccurrences(
  sql: Sql,
  extractionId: number,
  places: readonly FormPlace[],
): Promise<Map<string, Uint32Array>> {
  const wanted = new Map<number, Set<string>>();
  for (const { form, partition } of places) {
    const key = partition * BUCKETS + bucketOf(form);
    wanted.set(key, (wanted.get(key) ?? new Set<string>()).add(form));
  }
  const found = new Map<string, Uint32Array>();
  for (const [key, wantedForms] of wanted) {
    const [row] = await sql<{ data: Buffer }[]>`
      select data from occurrence_buckets
      where extraction_id = ${extractionId} and bucket = ${key % BUCKETS} and partition = ${Math.floor(key / BUCKETS)}`;
    if (!row) continue;
    const { forms, ends, triples } = unpack<Bucket>(row.data);
    forms.forEach((form, i) => {
      if (wantedForms.has(form)) found.set(form, triples.slice(i === 0 ? 0 : ends[i - 1], ends[i]));
    });
  }
  return found;
}

import { and, eq } from 'drizzle-orm';
import { hashText } from '../../core/hash.ts';
import type { Occurrences } from '../../core/terms/candidates/sums.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { FormPlace } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';
import { orm } from '../query.ts';
import { occurrenceBuckets } from '../schema/terms.ts';

const BUCKETS = 64;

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

export function saveOccurrences(
  sql: Sql,
  extractionId: number,
  partition: number,
  forms: readonly string[],
  { starts, triples }: Occurrences,
): Promise<void> {
  const members = Array.from({ length: BUCKETS }, (): number[] => []);
  for (let form = 0; form < forms.length; form++) members[bucketOf(forms[form])].push(form);
  const rows = members.map((own, number) => {
    const bucket: Bucket = {
      forms: own.map((form) => forms[form]),
      ends: new Uint32Array(own.length),
      triples: new Uint32Array(3 * own.reduce((sum, form) => sum + starts[form + 1] - starts[form], 0)),
    };
    let end = 0;
    own.forEach((form, i) => {
      for (let at = 3 * starts[form]; at < 3 * starts[form + 1]; at++) bucket.triples[end++] = triples[at];
      bucket.ends[i] = end;
    });
    return [extractionId, number, partition, pack(bucket, { compress: true })];
  });
  return copyBinaryRows(sql, 'occurrence_buckets', ['extraction_id', 'bucket', 'partition', 'data'], rows);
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
    const [row] = await orm(sql)
      .select({ data: occurrenceBuckets.data })
      .from(occurrenceBuckets)
      .where(
        and(
          eq(occurrenceBuckets.extractionId, extractionId),
          eq(occurrenceBuckets.bucket, key % BUCKETS),
          eq(occurrenceBuckets.partition, Math.floor(key / BUCKETS)),
        ),
      );
    if (!row) continue;
    const { forms, ends, triples } = unpack<Bucket>(row.data);
    forms.forEach((form, i) => {
      if (wantedForms.has(form)) found.set(form, triples.slice(i === 0 ? 0 : ends[i - 1], ends[i]));
    });
  }
  return found;
}

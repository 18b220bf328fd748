import { and, eq } from 'drizzle-orm';
import { hashText } from '../../core/hash.ts';
import type { Occurrences } from '../../core/terms/candidates/forms.ts';
import { type Mentions, mentionsAt, orderByMerit } from '../../core/terms/occurrence-order.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { FormPlace } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';
import { orm } from '../query.ts';
import { occurrenceBuckets } from '../schema/terms.ts';
import { isLayerOf } from './extractions.ts';

const BUCKETS = 64;

interface Bucket extends Mentions {
  forms: string[];
  /** Where each form's triples end. */
  ends: Uint32Array;
}

/** The hash's low bits chose the partition, so its high bits choose the bucket. */
function bucketOf(form: string): number {
  return (hashText(form) >>> 20) % BUCKETS;
}

export function saveOccurrences(
  sql: Sql,
  extractionId: number,
  partition: number,
  { forms, starts, triples, merits }: Occurrences,
): Promise<void> {
  const members = Array.from({ length: BUCKETS }, (): number[] => []);
  for (let form = 0; form < forms.length; form++) members[bucketOf(forms[form])].push(form);
  const rows = members.map((own, number) => {
    const count = own.reduce((sum, form) => sum + starts[form + 1] - starts[form], 0);
    const bucket = {
      forms: own.map((form) => forms[form]),
      ends: new Uint32Array(own.length),
      triples: new Uint32Array(3 * count),
      merits: new Uint32Array(count),
    } satisfies Bucket;
    let end = 0;
    own.forEach((form, i) => {
      for (let at = starts[form]; at < starts[form + 1]; at++) {
        bucket.merits[end / 3] = merits[at];
        for (let field = 0; field < 3; field++) bucket.triples[end++] = triples[3 * at + field];
      }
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
    const rows = await orm(sql)
      .select({ data: occurrenceBuckets.data })
      .from(occurrenceBuckets)
      .where(
        and(
          isLayerOf(occurrenceBuckets.extractionId, extractionId),
          eq(occurrenceBuckets.bucket, key % BUCKETS),
          eq(occurrenceBuckets.partition, Math.floor(key / BUCKETS)),
        ),
      )
      .orderBy(occurrenceBuckets.extractionId);
    const layers = new Map<string, Mentions[]>();
    for (const bucket of rows.map(({ data }) => unpack<Bucket>(data))) {
      bucket.forms.forEach((form, i) => {
        if (!wantedForms.has(form)) return;
        const own = mentionsAt(bucket, (bucket.ends[i - 1] ?? 0) / 3, bucket.ends[i] / 3);
        layers.set(form, [...(layers.get(form) ?? []), own]);
      });
    }
    for (const [form, mentions] of layers) found.set(form, orderByMerit(mentions));
  }
  return found;
}

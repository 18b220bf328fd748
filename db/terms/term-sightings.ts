import type { TermMention } from '../../core/terms/yatea/assemble.ts';
import type { Sql } from '../client.ts';
import { loadOccurrences } from './occurrences.ts';
import type { StoredRanking, StoredTerm } from './rankings.ts';

/** How many partitions the ranking's candidates lie in, and its shards in reading order. */
export async function extractionOf(
  sql: Sql,
  ranking: StoredRanking,
): Promise<{ partitions: number; shardIds: number[] }> {
  const [extraction] = await sql<{ partitions: number; shardIds: number[] }[]>`
    select partitions, shard_ids from extractions where id = ${ranking.extractionId}`;
  return extraction;
}

/** Every occurrence of some terms, by shard. They stay numbers until a shard's turn comes. */
export async function loadSightings(
  sql: Sql,
  ranking: StoredRanking,
  terms: readonly StoredTerm[],
): Promise<(shardId: number) => TermMention[]> {
  const variants = terms.flatMap(({ rank, score, weights, partitions, variants: own }) =>
    own.map(({ form }, i) => ({ form, partition: partitions[i], rank, weights: { score, ...weights } })),
  );
  const occurrences = await loadOccurrences(sql, ranking.extractionId, variants);
  const byShard = new Map<number, number[]>();
  for (const [variant, { form }] of variants.entries()) {
    const triples = occurrences.get(form) ?? [];
    for (let at = 0; at < triples.length; at += 3) {
      const found = byShard.get(triples[at]) ?? [];
      found.push(variant, triples[at + 1], triples[at + 2]);
      byShard.set(triples[at], found);
    }
  }
  return (shardId) => {
    const found = byShard.get(shardId) ?? [];
    return Array.from({ length: found.length / 3 }, (_, i) => {
      const [variant, from, extent] = found.slice(3 * i, 3 * i + 3);
      const { form, rank, weights } = variants[variant];
      return { form, rank, weights, from, to: from + (extent >> 1), isMaximal: extent % 2 === 1 };
    });
  };
}

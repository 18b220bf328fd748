import { and, desc, eq, getTableColumns, not } from 'drizzle-orm';
import type { CandidatePartition } from '../../core/terms/candidate.ts';
import { decodePartition, encodePartition } from '../../storage/codecs/candidates.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { Extraction, Histogram, StoredPart } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';
import { anyRow, expr, given, integers, orm } from '../query.ts';
import { shards } from '../schema/documents.ts';
import { candidatePartitions, candidateParts, extractions, rankings } from '../schema/terms.ts';

const { corpusId: _corpusId, ...columns } = getTableColumns(extractions);

/** The corpus's extraction of just these shards with these settings: the one it has already, or a new, empty one. */
export async function ensureExtraction(
  sql: Sql,
  corpusId: number,
  wanted: Omit<Extraction, 'id'>,
): Promise<void> {
  const { settingsHash, shardIds, partitions, texts, words } = wanted;
  const [existing] = await orm(sql)
    .select({ id: extractions.id })
    .from(extractions)
    .where(
      and(
        eq(extractions.corpusId, corpusId),
        eq(extractions.settingsHash, settingsHash),
        eq(extractions.shardIds, shardIds),
      ),
    );
  if (!existing)
    await orm(sql).insert(extractions).values({ corpusId, settingsHash, shardIds, partitions, texts, words });
}

/** Without an id, the one that the running job works on: a corpus has only the published one, and perhaps a newer. */
export async function extractionOf(sql: Sql, corpusId: number, id?: number): Promise<Extraction> {
  const [extraction] = await orm(sql)
    .select(columns)
    .from(extractions)
    .where(
      and(
        eq(extractions.corpusId, corpusId),
        given(id, (wanted) => eq(extractions.id, wanted)),
      ),
    )
    .orderBy(desc(extractions.id))
    .limit(1);
  return extraction;
}

export async function shardsWithoutParts(
  sql: Sql,
  { settingsHash, shardIds }: Extraction,
): Promise<Set<number>> {
  const rows = await orm(sql)
    .select({ id: expr`id`.mapWith(Number) })
    .from(expr`unnest(${integers(shardIds)}) as id`)
    .where(
      not(
        anyRow(
          candidateParts,
          and(eq(candidateParts.shardId, expr`id`), eq(candidateParts.settingsHash, settingsHash)),
        ),
      ),
    );
  return new Set(rows.map((row) => row.id));
}

/** One for each partition. */
export function saveParts(
  sql: Sql,
  settingsHash: string,
  shardId: number,
  parts: StoredPart[],
): Promise<void> {
  const rows = parts.map((part, partition) => [
    shardId,
    settingsHash,
    partition,
    pack(part, { compress: true }),
  ]);
  return copyBinaryRows(sql, 'candidate_parts', ['shard_id', 'recipe', 'partition', 'data'], rows);
}

/** In reading order. */
export async function loadParts(
  sql: Sql,
  { settingsHash, shardIds }: Extraction,
  partition: number,
): Promise<StoredPart[]> {
  const rows = await orm(sql)
    .select({ data: candidateParts.data })
    .from(candidateParts)
    .innerJoin(
      expr`unnest(${integers(shardIds)}) with ordinality as shard (id, place)`,
      eq(candidateParts.shardId, expr`shard.id`),
    )
    .where(and(eq(candidateParts.settingsHash, settingsHash), eq(candidateParts.partition, partition)))
    .orderBy(expr`shard.place`);
  return rows.map((row) => unpack(row.data));
}

export async function savePartition(
  sql: Sql,
  extractionId: number,
  partition: number,
  histogram: Histogram,
  merged: CandidatePartition,
): Promise<void> {
  await orm(sql)
    .insert(candidatePartitions)
    .values({ extractionId, partition, histogram, data: pack(encodePartition(merged), { compress: true }) });
}

export async function loadPartition(
  sql: Sql,
  extractionId: number,
  partition: number,
): Promise<CandidatePartition> {
  const [row] = await orm(sql)
    .select({ data: candidatePartitions.data })
    .from(candidatePartitions)
    .where(
      and(eq(candidatePartitions.extractionId, extractionId), eq(candidatePartitions.partition, partition)),
    );
  return decodePartition(unpack(row.data));
}

/** One per partition that has been merged. */
export async function frequencyHistograms(sql: Sql, extractionId: number): Promise<Histogram[]> {
  const rows = await orm(sql)
    .select({ histogram: candidatePartitions.histogram })
    .from(candidatePartitions)
    .where(eq(candidatePartitions.extractionId, extractionId));
  return rows.map((row) => row.histogram);
}

/** Deletes all but the published ranking, its extraction, and the parts that this was merged from. */
export async function deleteUnpublishedTerms(sql: Sql, corpusId: number): Promise<void> {
  await orm(sql)
    .delete(rankings)
    .where(and(eq(rankings.corpusId, corpusId), not(rankings.published)));
  const isRanked = anyRow(rankings, eq(rankings.extractionId, extractions.id));
  await orm(sql)
    .delete(extractions)
    .where(and(eq(extractions.corpusId, corpusId), not(isRanked)));
  const isOwn = anyRow(shards, and(eq(shards.id, candidateParts.shardId), eq(shards.corpusId, corpusId)));
  const isMerged = anyRow(
    extractions,
    and(
      eq(extractions.corpusId, corpusId),
      eq(extractions.settingsHash, candidateParts.settingsHash),
      expr`${candidateParts.shardId} = any(${extractions.shardIds})`,
    ),
  );
  await orm(sql)
    .delete(candidateParts)
    .where(and(isOwn, not(isMerged)));
}

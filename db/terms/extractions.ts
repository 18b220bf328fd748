import { and, desc, eq, getTableColumns, not } from 'drizzle-orm';
import type { CandidatePartition } from '../../core/terms/candidate.ts';
import { decodePartition, encodePartition } from '../../storage/codecs/candidates.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';
import { anyRow, expr, integers, orm } from '../query.ts';
import { shards } from '../schema/documents.ts';
import { candidatePartitions, candidateParts, extractions, rankings } from '../schema/terms.ts';

export interface Extraction {
  id: number;
  /** Stands for all that candidates depend on besides the text. */
  recipe: string;
  /** In reading order. */
  shardIds: number[];
  partitions: number;
  texts: number;
  words: number;
}

const { corpusId: _corpusId, ...columns } = getTableColumns(extractions);

/** The corpus's extraction of just these shards by this recipe: the one it has already, or a new, empty one. */
export async function ensureExtraction(
  sql: Sql,
  corpusId: number,
  wanted: Omit<Extraction, 'id'>,
): Promise<void> {
  const { recipe, shardIds, partitions, texts, words } = wanted;
  const [existing] = await orm(sql)
    .select({ id: extractions.id })
    .from(extractions)
    .where(
      and(
        eq(extractions.corpusId, corpusId),
        eq(extractions.recipe, recipe),
        eq(extractions.shardIds, shardIds),
      ),
    );
  if (!existing)
    await orm(sql).insert(extractions).values({ corpusId, recipe, shardIds, partitions, texts, words });
}

/** The one that the running job works on: a corpus has only the published one, and perhaps a newer. */
export async function latestExtraction(sql: Sql, corpusId: number): Promise<Extraction> {
  const [extraction] = await orm(sql)
    .select(columns)
    .from(extractions)
    .where(eq(extractions.corpusId, corpusId))
    .orderBy(desc(extractions.id))
    .limit(1);
  return extraction;
}

export async function shardsWithoutParts(sql: Sql, { recipe, shardIds }: Extraction): Promise<Set<number>> {
  const rows = await orm(sql)
    .select({ id: expr`id`.mapWith(Number) })
    .from(expr`unnest(${integers(shardIds)}) as id`)
    .where(
      not(
        anyRow(candidateParts, and(eq(candidateParts.shardId, expr`id`), eq(candidateParts.recipe, recipe))),
      ),
    );
  return new Set(rows.map((row) => row.id));
}

/** One for each partition. */
export function saveParts(sql: Sql, recipe: string, shardId: number, parts: unknown[]): Promise<void> {
  const rows = parts.map((part, partition) => [shardId, recipe, partition, pack(part, { compress: true })]);
  return copyBinaryRows(sql, 'candidate_parts', ['shard_id', 'recipe', 'partition', 'data'], rows);
}

/** In reading order. */
export async function loadParts<Part>(
  sql: Sql,
  { recipe, shardIds }: Extraction,
  partition: number,
): Promise<Part[]> {
  const rows = await orm(sql)
    .select({ data: candidateParts.data })
    .from(candidateParts)
    .innerJoin(
      expr`unnest(${integers(shardIds)}) with ordinality as shard (id, place)`,
      eq(candidateParts.shardId, expr`shard.id`),
    )
    .where(and(eq(candidateParts.recipe, recipe), eq(candidateParts.partition, partition)))
    .orderBy(expr`shard.place`);
  return rows.map((row) => unpack<Part>(row.data));
}

export async function savePartition(
  sql: Sql,
  extractionId: number,
  partition: number,
  histogram: [number, number][],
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
export async function frequencyHistograms(sql: Sql, extractionId: number): Promise<[number, number][][]> {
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
      eq(extractions.recipe, candidateParts.recipe),
      expr`${candidateParts.shardId} = any(${extractions.shardIds})`,
    ),
  );
  await orm(sql)
    .delete(candidateParts)
    .where(and(isOwn, not(isMerged)));
}

import { and, desc, eq, getTableColumns, not, notInArray, type SQL } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import type { CandidatePart } from '../../core/terms/candidates/part.ts';
import type { CandidatePartition, Histogram } from '../../core/terms/candidates/table.ts';
import { decodePartition, encodePartition } from '../../storage/codecs/candidates.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import type { Extraction, MergedPartition } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';
import { expr, given, orm } from '../query.ts';
import { candidatePartitions, extractions, rankings } from '../schema/terms.ts';

const { corpusId: _corpusId, ...columns } = getTableColumns(extractions);

export async function insertExtraction(
  sql: Sql,
  corpusId: number,
  extraction: Omit<Extraction, 'id'>,
): Promise<void> {
  await orm(sql)
    .insert(extractions)
    .values({ ...extraction, corpusId });
}

/** Those that have all their partitions, the latest first. */
export function listExtractions(sql: Sql, corpusId: number): Promise<Extraction[]> {
  const merged = orm(sql).$count(candidatePartitions, eq(candidatePartitions.extractionId, extractions.id));
  return orm(sql)
    .select(columns)
    .from(extractions)
    .where(and(eq(extractions.corpusId, corpusId), eq(extractions.partitions, merged)))
    .orderBy(desc(extractions.id));
}

/** Whether a column holds that extraction or its base. */
export function isLayerOf(column: AnyPgColumn, id: number): SQL {
  return expr`${column} in (${id}, (select ${extractions.baseId} from ${extractions} where ${extractions.id} = ${id}))`;
}

/** Without an id, the one that the running job works on, which is the latest. */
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

export function savePartition(
  sql: Sql,
  extractionId: number,
  index: number,
  { histogram, partition, part }: MergedPartition,
): Promise<void> {
  const packed = [encodePartition(partition), part].map((value) => pack(value, { compress: true }));
  return copyBinaryRows(
    sql,
    'candidate_partitions',
    ['extraction_id', 'partition', 'histogram', 'data', 'part'],
    [[extractionId, index, JSON.stringify(histogram), ...packed]],
  );
}

export async function loadPartition(
  sql: Sql,
  extractionId: number,
  index: number,
): Promise<CandidatePartition> {
  const rows = await orm(sql)
    .select({ data: candidatePartitions.data })
    .from(candidatePartitions)
    .where(
      and(
        isLayerOf(candidatePartitions.extractionId, extractionId),
        eq(candidatePartitions.partition, index),
      ),
    )
    .orderBy(desc(candidatePartitions.extractionId));
  const layers = rows.map(({ data }) => decodePartition(unpack(data)));
  return { ...layers[0], tables: layers.flatMap(({ tables }) => tables) };
}

export async function loadPart(sql: Sql, extractionId: number, index: number): Promise<CandidatePart> {
  const [{ part }] = await orm(sql)
    .select({ part: candidatePartitions.part })
    .from(candidatePartitions)
    .where(and(eq(candidatePartitions.extractionId, extractionId), eq(candidatePartitions.partition, index)));
  if (!part) throw new Error(`extraction ${extractionId} has kept no parts`);
  return unpack(part);
}

/** One per partition that has been merged. */
export async function frequencyHistograms(sql: Sql, extractionId: number): Promise<Histogram[]> {
  const rows = await orm(sql)
    .select({ histogram: candidatePartitions.histogram })
    .from(candidatePartitions)
    .where(eq(candidatePartitions.extractionId, extractionId));
  return rows.map((row) => row.histogram);
}

/** Deletes all but the published ranking, its extraction, and the base of that. */
export async function deleteUnpublishedTerms(sql: Sql, corpusId: number): Promise<void> {
  await orm(sql)
    .delete(rankings)
    .where(and(eq(rankings.corpusId, corpusId), not(rankings.published)));
  const ranked = await orm(sql)
    .select({ id: extractions.id, baseId: extractions.baseId })
    .from(extractions)
    .innerJoin(rankings, eq(rankings.extractionId, extractions.id))
    .where(eq(extractions.corpusId, corpusId));
  const kept = ranked.flatMap(({ id, baseId }) => [id, baseId ?? id]);
  await orm(sql)
    .delete(extractions)
    .where(and(eq(extractions.corpusId, corpusId), notInArray(extractions.id, kept)));
}

import type { CandidatePartition } from '../../core/terms/candidate.ts';
import { decodePartition, encodePartition } from '../../storage/codecs/candidates.ts';
import { pack, unpack } from '../../storage/codecs/packed.ts';
import { json, type Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';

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

const columns = (sql: Sql) => sql`id, recipe, shard_ids, partitions, texts, words`;

/** The corpus's extraction of just these shards by this recipe: the one it has already, or a new, empty one. */
export async function ensureExtraction(
  sql: Sql,
  corpusId: number,
  wanted: Omit<Extraction, 'id'>,
): Promise<void> {
  const { recipe, shardIds, partitions, texts, words } = wanted;
  await sql`
    insert into extractions (corpus_id, recipe, shard_ids, partitions, texts, words)
    select ${corpusId}, ${recipe}, ${shardIds}::int[], ${partitions}, ${texts}, ${words}
    where not exists (
      select from extractions where corpus_id = ${corpusId} and recipe = ${recipe} and shard_ids = ${shardIds}::int[])`;
}

/** The one that the running job works on: a corpus has only the published one, and perhaps a newer. */
export async function latestExtraction(sql: Sql, corpusId: number): Promise<Extraction> {
  const [extraction] = await sql<Extraction[]>`
    select ${columns(sql)} from extractions where corpus_id = ${corpusId} order by id desc limit 1`;
  return extraction;
}

export async function shardsWithoutParts(sql: Sql, { recipe, shardIds }: Extraction): Promise<Set<number>> {
  const rows = await sql<{ id: number }[]>`
    select id from unnest(${shardIds}::int[]) as id
    where not exists (select from candidate_parts where shard_id = id and recipe = ${recipe})`;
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
  const rows = await sql<{ data: Buffer }[]>`
    select data from unnest(${shardIds}::int[]) with ordinality as shard (id, place)
    join candidate_parts on shard_id = shard.id and recipe = ${recipe} and partition = ${partition}
    order by place`;
  return rows.map((row) => unpack<Part>(row.data));
}

export async function savePartition(
  sql: Sql,
  extractionId: number,
  partition: number,
  histogram: [number, number][],
  merged: CandidatePartition,
): Promise<void> {
  await sql`
    insert into candidate_partitions (extraction_id, partition, histogram, data)
    values (${extractionId}, ${partition}, ${json(sql, histogram)}, ${pack(encodePartition(merged), { compress: true })})`;
}

export async function loadPartition(
  sql: Sql,
  extractionId: number,
  partition: number,
): Promise<CandidatePartition> {
  const [row] = await sql<{ data: Buffer }[]>`
    select data from candidate_partitions where extraction_id = ${extractionId} and partition = ${partition}`;
  return decodePartition(unpack(row.data));
}

/** One per partition that has been merged. */
export async function frequencyHistograms(sql: Sql, extractionId: number): Promise<[number, number][][]> {
  const rows = await sql<{ histogram: [number, number][] }[]>`
    select histogram from candidate_partitions where extraction_id = ${extractionId}`;
  return rows.map((row) => row.histogram);
}

/** Deletes all but the published ranking, its extraction, and the parts that this was merged from. */
export async function deleteUnpublishedTerms(sql: Sql, corpusId: number): Promise<void> {
  await sql`delete from rankings where corpus_id = ${corpusId} and not published`;
  await sql`
    delete from extractions
    where corpus_id = ${corpusId} and not exists (select from rankings where extraction_id = extractions.id)`;
  await sql`
    delete from candidate_parts using shards
    where shards.id = shard_id and shards.corpus_id = ${corpusId}
      and not exists (
        select from extractions
        where corpus_id = ${corpusId} and recipe = candidate_parts.recipe and shard_id = any(shard_ids))`;
}

import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { copyRows } from '../copy.ts';

export interface DfValue {
  word: string;
  df: number;
  savedAt: Date;
  /** At least `df` documents hold the word. */
  lowerBound: boolean;
}

export function findDfValues(sql: Sql, sourceId: number, words: string[]): Promise<DfValue[]> {
  return sql<DfValue[]>`
    select word, df, saved_at, lower_bound from df_values
    where source_id = ${sourceId} and word = any(${words}::text[])`;
}

export function listDfValues(
  sql: Sql,
  sourceId: number,
  page: { prefix: string; after: string; limit: number },
): Promise<DfValue[]> {
  return sql<DfValue[]>`
    select word, df, saved_at, lower_bound from df_values
    where source_id = ${sourceId} and word > ${storable(page.after)} and starts_with(word, ${storable(page.prefix)})
    order by word limit ${page.limit}`;
}

export interface DfValueCounts {
  values: number;
  expired: number;
  lowerBounds: number;
}

export async function countDfValues(sql: Sql, sourceId: number, cutOff: Date): Promise<DfValueCounts> {
  const [counts] = await sql<DfValueCounts[]>`
    select count(*) as values, count(*) filter (where saved_at <= ${cutOff}) as expired,
      count(*) filter (where lower_bound) as lower_bounds
    from df_values where source_id = ${sourceId}`;
  return counts;
}

const overwriting = (sql: Sql) =>
  sql`
  on conflict (source_id, word) do update
  set df = excluded.df, saved_at = excluded.saved_at, lower_bound = excluded.lower_bound`;

export async function saveDfValue(sql: Sql, sourceId: number, value: DfValue): Promise<void> {
  const { word, df, savedAt, lowerBound } = value;
  await sql`
    insert into df_values (source_id, word, df, saved_at, lower_bound)
    values (${sourceId}, ${word}, ${df}, ${savedAt}, ${lowerBound})
    ${overwriting(sql)}`;
}

/**
 * Stores values within a transaction, and returns how many words they were. Of a word given twice the higher
 * frequency is kept, and a count before an equal bound. They are written in order of key, so that two imports
 * cannot deadlock.
 */
export async function importDfValues(
  sql: Sql,
  sourceId: number,
  batches: AsyncIterable<DfValue[]>,
): Promise<number> {
  await sql`
    create temporary table incoming (word text collate "C", df bigint, saved_at timestamptz, lower_bound boolean)
    on commit drop`;
  for await (const batch of batches) {
    const rows = batch.map(({ word, df, savedAt, lowerBound }) => [
      word,
      df,
      savedAt.toISOString(),
      String(lowerBound),
    ]);
    await copyRows(sql, 'incoming', ['word', 'df', 'saved_at', 'lower_bound'], rows);
  }
  const { count } = await sql`
    insert into df_values (source_id, word, df, saved_at, lower_bound)
    select distinct on (word) ${sourceId}::int, word, df, saved_at, lower_bound from incoming
    order by word, df desc, lower_bound, saved_at desc
    ${overwriting(sql)}`;
  return count;
}

export async function deleteDfValues(sql: Sql, sourceId: number): Promise<void> {
  await sql`delete from df_values where source_id = ${sourceId}`;
}

/** The expired words from `first` to `last`. */
export interface ExpiredBatch {
  first: string;
  last: string;
  size: number;
}

export function expiredBatches(
  sql: Sql,
  sourceId: number,
  cutOff: Date,
  size: number,
): Promise<ExpiredBatch[]> {
  return sql<ExpiredBatch[]>`
    select min(word) as first, max(word) as last, count(*) as size
    from (
      select word, (row_number() over (order by word) - 1) / ${size} as batch
      from df_values where source_id = ${sourceId} and saved_at <= ${cutOff}
    ) expired
    group by batch order by batch`;
}

/** Waits for nobody: a locked row is being refreshed, or deleted by another purge. */
export async function deleteExpired(
  sql: Sql,
  sourceId: number,
  cutOff: Date,
  batch: ExpiredBatch,
): Promise<number> {
  const { count } = await sql`
    delete from df_values where ctid = any(array(
      select ctid from df_values
      where source_id = ${sourceId} and word between ${batch.first} and ${batch.last} and saved_at <= ${cutOff}
      for update skip locked))`;
  return count;
}

import { and, between, count, eq, getTableColumns, gt, lte, max, min, type SQL } from 'drizzle-orm';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { copyRows } from '../copy.ts';
import { anyOf, countWhere, excluded, expr, orm, subquery } from '../query.ts';
import { dfValues } from '../schema/df-sources.ts';

export interface DfValue {
  word: string;
  df: number;
  savedAt: Date;
  /** At least `df` documents hold the word. */
  lowerBound: boolean;
}

const { sourceId: source, ...columns } = getTableColumns(dfValues);

const expiredBy = (sourceId: number, cutOff: Date): SQL | undefined =>
  and(eq(source, sourceId), lte(dfValues.savedAt, cutOff));

export async function findDfValues(sql: Sql, sourceId: number, words: string[]): Promise<DfValue[]> {
  return orm(sql)
    .select(columns)
    .from(dfValues)
    .where(and(eq(source, sourceId), anyOf(dfValues.word, words)));
}

export async function listDfValues(
  sql: Sql,
  sourceId: number,
  page: { prefix: string; after: string; limit: number },
): Promise<DfValue[]> {
  return orm(sql)
    .select(columns)
    .from(dfValues)
    .where(
      and(
        eq(source, sourceId),
        gt(dfValues.word, storable(page.after)),
        expr`starts_with(${dfValues.word}, ${storable(page.prefix)})`,
      ),
    )
    .orderBy(dfValues.word)
    .limit(page.limit);
}

export interface DfValueCounts {
  values: number;
  expired: number;
  lowerBounds: number;
}

export async function countDfValues(sql: Sql, sourceId: number, cutOff: Date): Promise<DfValueCounts> {
  const [counts] = await orm(sql)
    .select({
      values: count(),
      expired: countWhere(lte(dfValues.savedAt, cutOff)),
      lowerBounds: countWhere(dfValues.lowerBound),
    })
    .from(dfValues)
    .where(eq(source, sourceId));
  return counts;
}

const overwriting = {
  target: [source, dfValues.word],
  set: {
    df: excluded(dfValues.df),
    savedAt: excluded(dfValues.savedAt),
    lowerBound: excluded(dfValues.lowerBound),
  },
};

export async function saveDfValue(sql: Sql, sourceId: number, value: DfValue): Promise<void> {
  await orm(sql)
    .insert(dfValues)
    .values({ ...value, sourceId })
    .onConflictDoUpdate(overwriting);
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
  const incoming = expr`
    select distinct on (word) ${sourceId}::int, word, df, saved_at, lower_bound from incoming
    order by word, df desc, lower_bound, saved_at desc`;
  return (await orm(sql).insert(dfValues).select(incoming).onConflictDoUpdate(overwriting)).count;
}

export async function deleteDfValues(sql: Sql, sourceId: number): Promise<void> {
  await orm(sql).delete(dfValues).where(eq(source, sourceId));
}

/** The expired words from `first` to `last`. */
export interface ExpiredBatch {
  first: string;
  last: string;
  size: number;
}

export async function expiredBatches(
  sql: Sql,
  sourceId: number,
  cutOff: Date,
  size: number,
): Promise<ExpiredBatch[]> {
  const batch = expr`(row_number() over (order by ${dfValues.word}) - 1) / ${size}`.as('batch');
  const expired = subquery
    .select({ word: dfValues.word, batch })
    .from(dfValues)
    .where(expiredBy(sourceId, cutOff))
    .as('expired');
  return orm(sql)
    .select({
      first: min(expired.word).mapWith(String),
      last: max(expired.word).mapWith(String),
      size: count(),
    })
    .from(expired)
    .groupBy(expired.batch)
    .orderBy(expired.batch);
}

/** Waits for nobody: a locked row is being refreshed, or deleted by another purge. */
export async function deleteExpired(
  sql: Sql,
  sourceId: number,
  cutOff: Date,
  batch: ExpiredBatch,
): Promise<number> {
  const unlocked = subquery
    .select({ place: expr`ctid` })
    .from(dfValues)
    .where(and(expiredBy(sourceId, cutOff), between(dfValues.word, batch.first, batch.last)))
    .for('update', { skipLocked: true });
  return (await orm(sql).delete(dfValues).where(expr`ctid = any(array${unlocked})`)).count;
}

import { and, eq } from 'drizzle-orm';
import type { Sql } from '../client.ts';
import { expr, orm } from '../query.ts';
import { glossaries } from '../schema/glossaries.ts';
import { memories, memoryCorrections } from '../schema/memories.ts';
import { ngramIndexes } from '../schema/ngrams.ts';
import { rankings } from '../schema/terms.ts';

type Row = Record<string, unknown>;

/** What people said of a corpus's aligned sentences: its rows as JSON, without the corpus's id. */
export async function dumpCorrections(sql: Sql, corpusId: number): Promise<Row[]> {
  const row = expr`to_jsonb(${memoryCorrections}) - 'corpus_id'`.mapWith((fields): Row => ({ ...fields }));
  const rows = await orm(sql)
    .select({ row })
    .from(memoryCorrections)
    .where(eq(memoryCorrections.corpusId, corpusId))
    .orderBy(row);
  return rows.map(({ row }) => row);
}

export async function restoreCorrections(sql: Sql, corpusId: number, dump: Row[]): Promise<void> {
  const rows = JSON.stringify(dump.map((row) => ({ ...row, corpus_id: corpusId })));
  await orm(sql)
    .insert(memoryCorrections)
    .select(expr`select * from json_populate_recordset(null::${memoryCorrections}, ${rows}::text::json)`);
}

/** The jobs that would make the corpus's present results again. */
export async function jobsToRebuild(
  sql: Sql,
  corpusId: number,
): Promise<{ type: string; options: Record<string, unknown> }[]> {
  const indexes = await orm(sql)
    .select({ maxN: ngramIndexes.maxN, minCount: ngramIndexes.minCount })
    .from(ngramIndexes)
    .where(and(eq(ngramIndexes.corpusId, corpusId), ngramIndexes.published));
  const ranked = await orm(sql)
    .select({ options: rankings.options })
    .from(rankings)
    .where(and(eq(rankings.corpusId, corpusId), rankings.published));
  const pairs = await orm(sql)
    .select({ source: glossaries.source, target: glossaries.target })
    .from(glossaries)
    .where(and(eq(glossaries.corpusId, corpusId), glossaries.published));
  const aligned = await orm(sql)
    .select({ options: memories.options })
    .from(memories)
    .where(and(eq(memories.corpusId, corpusId), memories.published));
  return [
    ...indexes.map((options) => ({ type: 'index', options })),
    // A backup does not hold the termbase that a ranking was compared with.
    ...ranked.map(({ options: { termbase: _, termbaseFile: __, ...options } }) => ({
      type: 'extract',
      options,
    })),
    ...aligned.map(({ options }) => ({ type: 'memory', options })),
    ...pairs.map((options) => ({ type: 'glossary', options })),
  ];
}

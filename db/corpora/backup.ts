import { and, eq, getTableName } from 'drizzle-orm';
import type { Sql } from '../client.ts';
import { expr, orm } from '../query.ts';
import { glossaries, glossaryDecisions } from '../schema/glossaries.ts';
import { memories, memoryCorrections } from '../schema/memories.ts';
import { ngramIndexes } from '../schema/ngrams.ts';
import { decisions, rankings } from '../schema/terms.ts';

/** The tables that hold what people said of a corpus. All else is made again from its documents. */
const DECISION_TABLES = [decisions, memoryCorrections, glossaryDecisions];

/** Rows as JSON, by table, without the corpus's id. */
export type DecisionRows = Record<(typeof DECISION_TABLES)[number]['_']['name'], Record<string, unknown>[]>;

export async function dumpDecisions(sql: Sql, corpusId: number): Promise<DecisionRows> {
  const dump: DecisionRows = { decisions: [], glossary_decisions: [], memory_corrections: [] };
  for (const table of DECISION_TABLES) {
    const row = expr`to_jsonb(${table}) - 'corpus_id'`.mapWith(
      (fields): Record<string, unknown> => ({ ...fields }),
    );
    const rows = await orm(sql).select({ row }).from(table).where(eq(table.corpusId, corpusId)).orderBy(row);
    dump[getTableName(table)] = rows.map(({ row }) => row);
  }
  return dump;
}

export async function restoreDecisions(sql: Sql, corpusId: number, dump: DecisionRows): Promise<void> {
  for (const table of DECISION_TABLES) {
    const rows = dump[getTableName(table)].map((row) => ({ ...row, corpus_id: corpusId }));
    await orm(sql)
      .insert(table)
      .select(
        expr`select * from json_populate_recordset(null::${table}, ${JSON.stringify(rows)}::text::json)`,
      );
  }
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
    ...ranked.map(({ options }) => ({ type: 'extract', options })),
    ...aligned.map(({ options }) => ({ type: 'memory', options })),
    ...pairs.map((options) => ({ type: 'glossary', options })),
  ];
}

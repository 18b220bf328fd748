import { json, type Sql } from '../client.ts';

/** The tables that hold what people said of a corpus. All else is made again from its documents. */
const DECISION_TABLES = ['decisions', 'glossary_decisions'] as const;

/** Rows as JSON, by table, without the corpus's id. */
export type DecisionRows = Record<(typeof DECISION_TABLES)[number], Record<string, unknown>[]>;

export async function dumpDecisions(sql: Sql, corpusId: number): Promise<DecisionRows> {
  const dump: DecisionRows = { decisions: [], glossary_decisions: [] };
  for (const table of DECISION_TABLES) {
    const rows = await sql<{ row: Record<string, unknown> }[]>`
      select to_jsonb(decision) - 'corpus_id' as row from ${sql(table)} decision where corpus_id = ${corpusId} order by 1`;
    dump[table] = rows.map(({ row }) => row);
  }
  return dump;
}

export async function restoreDecisions(sql: Sql, corpusId: number, dump: DecisionRows): Promise<void> {
  for (const table of DECISION_TABLES) {
    const rows = dump[table].map((row) => ({ ...row, corpus_id: corpusId }));
    await sql`insert into ${sql(table)} select * from json_populate_recordset(null::${sql(table)}, ${json(sql, rows)})`;
  }
}

/** The jobs that would make the corpus's present results again. */
export async function jobsToRebuild(
  sql: Sql,
  corpusId: number,
): Promise<{ type: string; options: Record<string, unknown> }[]> {
  return sql<{ type: string; options: Record<string, unknown> }[]>`
    select 'index' as type, json_build_object('maxN', max_n, 'minCount', min_count) as options
    from ngram_indexes where corpus_id = ${corpusId} and published
    union all
    select 'extract', options from rankings where corpus_id = ${corpusId} and published
    union all
    select 'glossary', json_build_object('source', source, 'target', target)
    from glossaries where corpus_id = ${corpusId} and published`;
}

// The first release kept decisions in two tables, and its backups hold their rows.

import { z } from 'zod';
import type { FoundTerm } from '../../core/review/terms.ts';
import { VERDICTS } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { corpusById } from '../corpora/corpora.ts';
import { languagesKey, listGlossaries } from '../glossaries/glossaries.ts';
import { beginReview, type Reviewer } from './ledger.ts';
import { decidePairs } from './pairs.ts';
import { carryOverDecisions } from './terms.ts';

const SUMMARY = 'Carried over the decisions of an earlier version';
const AUTHOR = 'termloom';

const verdict = z.enum(VERDICTS);
const text = z.string().nullable().default(null);
const decided_at = z.iso.datetime({ offset: true });

export const releasedSchema = z.object({
  decisions: z.array(
    z.object({
      form: z.string(),
      verdict: verdict.nullable(),
      preferred: text,
      note: text,
      definition: text,
      decided_at,
    }),
  ),
  glossary_decisions: z.array(
    z.object({
      languages: z.string(),
      source: z.string(),
      target: z.string(),
      verdict,
      note: text,
      decided_at,
    }),
  ),
});

type Released = z.infer<typeof releasedSchema>;

/** `grouped` gives each form's term where the corpus has no ranking to ask. */
export async function carryOver(
  reviewer: Reviewer,
  released: Released,
  grouped?: Map<string, FoundTerm>,
): Promise<void> {
  const byTime = <Row extends { decided_at: string }>(rows: Row[]) =>
    rows
      .toSorted(
        (a, b) =>
          Date.parse(a.decided_at) - Date.parse(b.decided_at) || a.decided_at.localeCompare(b.decided_at),
      )
      .map((row) => ({ ...row, decidedAt: row.decided_at }));
  await carryOverDecisions(reviewer, byTime(released.decisions), SUMMARY, grouped);
  const glossaries = await listGlossaries(reviewer.sql, reviewer.corpus.id);
  for (const languages of new Set(released.glossary_decisions.map((row) => row.languages))) {
    const [source, target] = languages.split(' ');
    const glossary = glossaries.find((one) => languagesKey(one) === languages) ?? { id: 0, source, target };
    const rows = byTime(released.glossary_decisions).filter((row) => row.languages === languages);
    // A verdict on a term as a whole overruled those on its translations, whichever came first.
    rows.sort((a, b) => Number(a.target === '') - Number(b.target === ''));
    await decidePairs(
      reviewer,
      glossary,
      rows.map((row) => ({ ...row, note: row.note ?? undefined })),
      SUMMARY,
    );
  }
}

/** Reads the two tables before a migration drops them. Returns the step that then puts their rows in termbases. */
export async function rescueDecisions(sql: Sql): Promise<() => Promise<void>> {
  const [{ isThere }] = await sql`
    select to_regclass('glossary_decisions') is not null and to_regclass('termloom_migrations') is not null as is_there`;
  if (!isThere) return async () => {};
  await sql`lock table decisions, glossary_decisions`;
  const rows = await sql`
    select id,
      (select coalesce(json_agg(one), '[]') from decisions one where corpus_id = corpora.id)::text as terms,
      (select coalesce(json_agg(one), '[]') from glossary_decisions one where corpus_id = corpora.id)::text as pairs
    from corpora order by id`;
  return async () => {
    for (const { id, terms, pairs } of rows) {
      if (terms === '[]' && pairs === '[]') continue;
      const released = releasedSchema.parse({
        decisions: JSON.parse(terms),
        glossary_decisions: JSON.parse(pairs),
      });
      await carryOver(await beginReview(sql, await corpusById(sql, Number(id)), AUTHOR), released);
    }
  };
}

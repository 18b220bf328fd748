import type { Decisions } from '../../core/terms/ranked-term.ts';
import { json, type Sql } from '../client.ts';

export const VERDICTS = ['accepted', 'rejected'] as const;

/** What a person has said of a term. */
export interface Review {
  verdict: (typeof VERDICTS)[number] | null;
  preferred: string | null;
  note: string | null;
  definition: string | null;
}

export interface Decision extends Review {
  /** In lower case. */
  form: string;
  decidedAt: Date;
}

/** A field that is left out stays as it was, and null clears it. A form with nothing left is forgotten. */
export async function saveDecisions(
  sql: Sql,
  corpusId: number,
  changes: (Partial<Review> & { form: string })[],
): Promise<void> {
  const merged = new Map<string, Partial<Decision>>();
  for (const change of changes) merged.set(change.form, { ...merged.get(change.form), ...change });
  // One writer at a time, so that two changes to one form cannot undo each other's fields.
  await sql`select pg_advisory_xact_lock(hashtext('termloom decisions'), ${corpusId})`;
  await sql`
    insert into decisions (corpus_id, form, verdict, preferred, note, definition, decided_at)
    select ${corpusId}, change ->> 'form', changed.verdict, changed.preferred, changed.note, changed.definition, clock_timestamp()
    from json_array_elements(${json(sql, [...merged.values()])}) as change
    left join decisions old on old.corpus_id = ${corpusId} and old.form = change ->> 'form',
    json_populate_record(old, change) as changed
    on conflict (corpus_id, form) do update
    set verdict = excluded.verdict, preferred = excluded.preferred, note = excluded.note,
      definition = excluded.definition, decided_at = excluded.decided_at`;
  await sql`
    delete from decisions
    where corpus_id = ${corpusId} and form = any(${[...merged.keys()]}::text[])
      and num_nonnulls(verdict, preferred, note, definition) = 0`;
}

export interface DecisionQuery {
  after?: string;
  limit?: number;
  /** Only those on forms that this ranking lacks, such as terms added by hand. */
  outsideRanking?: number;
}

export function listDecisions(
  sql: Sql,
  corpusId: number,
  { after = '', limit, outsideRanking }: DecisionQuery = {},
): Promise<Decision[]> {
  const outside =
    outsideRanking === undefined
      ? sql``
      : sql`and not exists (
          select from (select string_to_table(forms, chr(10)) as form from terms where ranking_id = ${outsideRanking}) ranked
          where ranked.form = decisions.form)`;
  return sql<Decision[]>`
    select form, verdict, preferred, note, definition, decided_at from decisions
    where corpus_id = ${corpusId} and form collate "C" > ${after} ${outside}
    order by form collate "C" limit ${limit ?? null}`;
}

export async function decidedForms(sql: Sql, corpusId: number): Promise<Decisions> {
  const decisions = await listDecisions(sql, corpusId);
  const formsThatAre = (verdict: string): string[] =>
    decisions.filter((each) => each.verdict === verdict).map((each) => each.form);
  return { accepted: formsThatAre('accepted'), rejected: formsThatAre('rejected') };
}

import { and, eq, gt, isNull, not } from 'drizzle-orm';
import type { Decision, DecisionQuery, Review } from '../../storage/terms.ts';
import { json, type Sql, takeLock } from '../client.ts';
import { anyOf, anyRow, byCodePoint, expr, given, NO_LIMIT, orm, subquery } from '../query.ts';
import { decisions, terms } from '../schema/terms.ts';

export const reviewColumns = {
  verdict: decisions.verdict,
  preferred: decisions.preferred,
  note: decisions.note,
  definition: decisions.definition,
};

/** A field that is left out stays as it was, and null clears it. A form with nothing left is forgotten. */
export async function saveDecisions(
  sql: Sql,
  corpusId: number,
  changes: (Partial<Review> & { form: string })[],
): Promise<void> {
  const merged = new Map<string, Partial<Decision>>();
  for (const change of changes) merged.set(change.form, { ...merged.get(change.form), ...change });
  // One writer at a time, so that two changes to one form cannot undo each other's fields.
  await takeLock(sql, 'termloom decisions', corpusId);
  await sql`
    insert into decisions (corpus_id, form, verdict, preferred, note, definition, decided_at)
    select ${corpusId}, change ->> 'form', changed.verdict, changed.preferred, changed.note, changed.definition, clock_timestamp()
    from json_array_elements(${json(sql, [...merged.values()])}) as change
    left join decisions old on old.corpus_id = ${corpusId} and old.form = change ->> 'form',
    json_populate_record(old, change) as changed
    on conflict (corpus_id, form) do update
    set verdict = excluded.verdict, preferred = excluded.preferred, note = excluded.note,
      definition = excluded.definition, decided_at = excluded.decided_at`;
  await orm(sql)
    .delete(decisions)
    .where(
      and(
        eq(decisions.corpusId, corpusId),
        anyOf(decisions.form, [...merged.keys()]),
        ...Object.values(reviewColumns).map(isNull),
      ),
    );
}

export async function listDecisions(
  sql: Sql,
  corpusId: number,
  { after = '', limit, outsideRanking }: DecisionQuery = {},
): Promise<Decision[]> {
  const outside = given(outsideRanking, (id) => {
    const ranked = subquery
      .select({ form: expr`string_to_table(${terms.forms}, chr(10))`.as('ranked_form') })
      .from(terms)
      .where(eq(terms.rankingId, id))
      .as('ranked');
    return not(anyRow(ranked, eq(ranked.form, decisions.form)));
  });
  return orm(sql)
    .select({ form: decisions.form, ...reviewColumns, decidedAt: decisions.decidedAt })
    .from(decisions)
    .where(and(eq(decisions.corpusId, corpusId), gt(byCodePoint(decisions.form), after), outside))
    .orderBy(byCodePoint(decisions.form))
    .limit(limit ?? NO_LIMIT);
}

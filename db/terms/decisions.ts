import { and, eq, gt, isNotNull, not, or } from 'drizzle-orm';
import { reviewOf } from '../../core/review/terms.ts';
import { isLive } from '../../core/termbases/stored.ts';
import type { Decision, DecisionQuery } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { anyRow, expr, given, NO_LIMIT, orm, subquery } from '../query.ts';
import { verdicts } from '../schema/termbases.ts';
import { terms } from '../schema/terms.ts';
import { namedEntry, standingVerdict } from '../termbases/verdicts.ts';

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
    return not(anyRow(ranked, eq(ranked.form, verdicts.form)));
  });
  const saysAnything = or(isNotNull(standingVerdict), expr`${namedEntry.state} in ('active', 'draft')`);
  const rows = await orm(sql)
    .select({ verdict: verdicts, entry: { state: namedEntry.state, content: namedEntry.content } })
    .from(verdicts)
    .leftJoinLateral(namedEntry, expr`true`)
    .where(
      and(
        eq(verdicts.corpusId, corpusId),
        eq(verdicts.languages, ''),
        gt(verdicts.form, after),
        saysAnything,
        outside,
      ),
    )
    .orderBy(verdicts.form)
    .limit(limit ?? NO_LIMIT);
  return rows.map(({ verdict, entry }) => ({
    form: verdict.form,
    ...reviewOf(verdict, entry),
    decidedAt: verdict.decidedAt,
    entry: entry && isLive(entry) ? verdict.entryId : null,
  }));
}

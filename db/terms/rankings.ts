import { and, desc, eq, gt, isNull, lte, type SQL } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import { isBlank, reviewOf } from '../../core/review/terms.ts';
import {
  type RankingRecord,
  rounded,
  roundFigures,
  type StoredTerm,
  type TermRange,
  type TermsToSave,
  type TermToSave,
} from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { type CopyValue, copyRows } from '../copy.ts';
import { expr, given, orm, subquery } from '../query.ts';
import { verdicts } from '../schema/termbases.ts';
import { rankings, terms } from '../schema/terms.ts';
import { namedEntry, standingVerdict } from '../termbases/verdicts.ts';
import { DETAILS_PER_BATCH, loadDetails, saveDetails } from './details.ts';

export interface StoredRanking extends RankingRecord {
  corpusId: number;
  createdAt: Date;
}

export interface TermQuery extends Omit<TermRange, 'verdict'> {
  /** Part of any variant, in lower case. */
  search?: string;
  /** A whole variant, in lower case. */
  form?: string;
  verdict?: 'accepted' | 'rejected' | 'undecided';
}

const COLUMNS = [
  'ranking_id',
  'rank',
  'term',
  'score',
  'frequency',
  'documents',
  'is_name',
  'forms',
  'narrower',
];
const ROWS_PER_COPY = 20_000;

export async function saveRanking(
  sql: Sql,
  ranking: Omit<StoredRanking, 'id' | 'createdAt'>,
  { batches, related, narrowerOf }: TermsToSave,
): Promise<number> {
  const [{ id }] = await orm(sql).insert(rankings).values(ranking).returning({ id: rankings.id });
  let count = 0;
  const rows: CopyValue[][] = [];
  const held: TermToSave[] = [];
  const flushDetails = () => saveDetails(sql, id, count - held.length + 1, held.splice(0));
  function* completed(): Generator<CopyValue[]> {
    for (const row of rows.splice(0)) {
      const narrower = narrowerOf(Number(row[1]));
      yield [...row, narrower.length > 0 ? JSON.stringify(narrower) : null];
    }
  }
  for await (const batch of batches) {
    for (const whole of batch) {
      const { term, score, frequency, documents, isName, forms } = whole;
      rows.push([id, ++count, term, rounded(score), frequency, documents, isName, forms]);
      if (held.push(whole) === DETAILS_PER_BATCH) await flushDetails();
    }
    if (count >= related && rows.length >= ROWS_PER_COPY) await copyRows(sql, 'terms', COLUMNS, completed());
  }
  await flushDetails();
  await copyRows(sql, 'terms', COLUMNS, completed());
  return id;
}

export async function publishRanking(sql: Sql, corpusId: number, id: number): Promise<void> {
  await orm(sql)
    .update(rankings)
    .set({ published: eq(rankings.id, id) })
    .where(eq(rankings.corpusId, corpusId));
}

export async function findRanking(sql: Sql, corpusId: number): Promise<StoredRanking | undefined> {
  const [ranking] = await orm(sql)
    .select()
    .from(rankings)
    .where(and(eq(rankings.corpusId, corpusId), rankings.published));
  return ranking;
}

export async function publishedRanking(
  sql: Sql,
  corpus: { id: number; name: string },
): Promise<StoredRanking> {
  const ranking = await findRanking(sql, corpus.id);
  if (!ranking) throw new NotFoundError(`corpus "${corpus.name}" has no terms yet: run an extract job`);
  return ranking;
}

const termForms = expr`string_to_array(${terms.forms}, chr(10))`;

const formsHold = (text: string): SQL => expr`strpos(${terms.forms}, ${text}) > 0`;

/** Best first. */
export async function listTerms(
  sql: Sql,
  ranking: Pick<StoredRanking, 'id' | 'corpusId'>,
  query: TermQuery,
): Promise<StoredTerm[]> {
  const { afterRank = 0, maxRank, search, form, verdict, limit } = query;
  const { language, found, isTyped } = verdicts;
  const { state, content } = namedEntry;
  const latest = subquery
    .select({
      language,
      found,
      isTyped,
      verdict: standingVerdict.mapWith(verdicts.verdict).as('standing'),
      state,
      content,
    })
    .from(verdicts)
    .leftJoinLateral(namedEntry, expr`true`)
    .where(
      and(
        eq(verdicts.corpusId, ranking.corpusId),
        eq(verdicts.languages, ''),
        expr`${verdicts.form} = any(${termForms})`,
      ),
    )
    .orderBy(desc(verdicts.decidedAt), expr`${verdicts.entryId} is null`, verdicts.form)
    .limit(1)
    .as('latest');
  const { rank, term, score, frequency, documents, isName, narrower } = terms;
  const rows = await orm(sql)
    .select({
      rank,
      term,
      score,
      frequency,
      documents,
      isName,
      narrower,
      // Drizzle takes a joined row for missing if its first column is null.
      decision: { language: latest.language, found: latest.found, isTyped: latest.isTyped },
      standing: latest.verdict,
      state: latest.state,
      content: latest.content,
    })
    .from(terms)
    .leftJoinLateral(latest, expr`true`)
    .where(
      and(
        eq(terms.rankingId, ranking.id),
        gt(rank, afterRank),
        given(maxRank, (last) => lte(rank, last)),
        given(search, formsHold),
        given(form, (whole) => and(formsHold(whole), expr`${whole} = any(${termForms})`)),
        given(verdict, (wanted) =>
          wanted === 'undecided' ? isNull(latest.verdict) : eq(latest.verdict, wanted),
        ),
      ),
    )
    .orderBy(rank)
    .limit(limit);
  const details = await loadDetails(
    sql,
    ranking.id,
    rows.map(({ rank }) => rank),
  );
  return rows.flatMap(({ decision, standing, state, content, ...row }, i) => {
    const own = details[i];
    if (!own) return [];
    const said =
      decision && reviewOf({ ...decision, verdict: standing }, state && content && { state, content });
    const review = said && !isBlank(said) ? said : null;
    return roundFigures(Object.assign(own, row, { narrower: row.narrower ?? [], review }));
  });
}

export async function termAt(sql: Sql, ranking: StoredRanking, rank: number): Promise<StoredTerm> {
  const [term] = await listTerms(sql, ranking, { afterRank: rank - 1, maxRank: rank, limit: 1 });
  if (!term) throw new NotFoundError(`there is no term of rank ${rank}`);
  return term;
}

/** Every term as a JSON array of term, score, frequency, documents, isName and forms, made by Postgres. */
export async function outlineJson(sql: Sql, ranking: StoredRanking): Promise<string> {
  const { rank, term, score, frequency, documents, isName } = terms;
  const row = expr`json_build_array(${term}, ${score}, ${frequency}, ${documents}, ${isName}, ${termForms})`;
  const [{ outline }] = await orm(sql)
    .select({ outline: expr`coalesce(json_agg(${row} order by ${rank}), '[]')::text`.mapWith(String) })
    .from(terms)
    .where(eq(terms.rankingId, ranking.id));
  return outline;
}

export function listSpellings(
  sql: Sql,
  ranking: StoredRanking,
): Promise<{ rank: number; text: string; forms: string[] }[]> {
  return orm(sql)
    .select({
      rank: terms.rank,
      text: terms.term,
      forms: expr`${terms.forms}`.mapWith((forms) => String(forms).split('\n')),
    })
    .from(terms)
    .where(eq(terms.rankingId, ranking.id))
    .orderBy(terms.rank);
}

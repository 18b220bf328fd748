import { NotFoundError } from '../../core/errors.ts';
import type { RelatedTerm } from '../../core/terms/bracketing/relations.ts';
import type { RankedTerm } from '../../core/terms/ranked-term.ts';
import { json, type Sql } from '../client.ts';
import { type CopyValue, copyRows } from '../copy.ts';
import type { Review } from './decisions.ts';
import { DETAILS_PER_BATCH, loadDetails, saveDetails, type TermDetails } from './details.ts';

export interface StoredRanking {
  id: number;
  corpusId: number;
  extractionId: number;
  /** Those of the job that made it. */
  options: Record<string, unknown>;
  total: number;
  cutoff: number;
  createdAt: Date;
}

export type LocatedTerm = RankedTerm & TermDetails;

export interface StoredTerm extends LocatedTerm {
  /** From 1. */
  rank: number;
  narrower: RelatedTerm[];
  /** The latest decision on any of its variants. */
  review: Review | null;
}

export interface TermQuery {
  afterRank?: number;
  maxRank?: number;
  /** Part of any variant, in lower case. */
  search?: string;
  /** A whole variant, in lower case. */
  form?: string;
  verdict?: 'accepted' | 'rejected' | 'undecided';
  limit: number;
}

/** `narrowerOf` is asked only once all of `terms` have been read. */
export async function saveRanking(
  sql: Sql,
  ranking: Omit<StoredRanking, 'id' | 'createdAt'>,
  terms: Iterable<LocatedTerm>,
  narrowerOf: (rank: number) => RelatedTerm[],
): Promise<number> {
  const [{ id }] = await sql<{ id: number }[]>`
    insert into rankings (corpus_id, extraction_id, options, total, cutoff)
    values (${ranking.corpusId}, ${ranking.extractionId}, ${json(sql, ranking.options)}, ${ranking.total}, ${ranking.cutoff})
    returning id`;
  const rows: CopyValue[][] = [];
  const batch: TermDetails[] = [];
  const flush = () => saveDetails(sql, id, rows.length - batch.length + 1, batch.splice(0));
  for (const { term, score, frequency, documents, isName, ...details } of terms) {
    const forms = details.variants.map(({ form }) => form).join('\n');
    rows.push([id, rows.length + 1, term, rounded(score), frequency, documents, isName, forms]);
    if (batch.push(details) === DETAILS_PER_BATCH) await flush();
  }
  await flush();
  function* completed(): Generator<CopyValue[]> {
    for (const [index, row] of rows.entries()) {
      const narrower = narrowerOf(index + 1);
      yield [...row, narrower.length > 0 ? JSON.stringify(narrower) : null];
    }
  }
  const columns = [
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
  await copyRows(sql, 'terms', columns, completed());
  return id;
}

function rounded(value: number): number {
  return Math.round(value * 10_000) / 10_000;
}

export async function publishRanking(sql: Sql, corpusId: number, id: number): Promise<void> {
  await sql`update rankings set published = (id = ${id}) where corpus_id = ${corpusId}`;
}

export async function findRanking(sql: Sql, corpusId: number): Promise<StoredRanking | undefined> {
  const [ranking] = await sql<
    StoredRanking[]
  >`select * from rankings where corpus_id = ${corpusId} and published`;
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

/** Best first. */
export async function listTerms(sql: Sql, ranking: StoredRanking, query: TermQuery): Promise<StoredTerm[]> {
  const { afterRank = 0, maxRank, search, form, verdict, limit } = query;
  const isJudged = verdict === 'accepted' || verdict === 'rejected';
  const rows = await sql<Omit<StoredTerm, keyof TermDetails>[]>`
    select rank, term, score, frequency, documents, is_name, coalesce(narrower, '[]') as narrower, to_json(review) as review
    from terms left join lateral (
      select verdict, preferred, note, definition from decisions
      where corpus_id = ${ranking.corpusId} and form = any(string_to_array(forms, chr(10)))
      order by decided_at desc, form limit 1
    ) review on true
    where ranking_id = ${ranking.id} and rank > ${afterRank}
      ${maxRank === undefined ? sql`` : sql`and rank <= ${maxRank}`}
      ${search === undefined ? sql`` : sql`and strpos(forms, ${search}) > 0`}
      ${form === undefined ? sql`` : sql`and strpos(forms, ${form}) > 0 and ${form} = any(string_to_array(forms, chr(10)))`}
      ${verdict === 'undecided' ? sql`and review.verdict is null` : sql``}
      ${isJudged ? sql`and review.verdict = ${verdict}` : sql``}
    order by rank limit ${limit}`;
  const details = await loadDetails(
    sql,
    ranking.id,
    rows.map(({ rank }) => rank),
  );
  return rows.flatMap((row, i) => {
    const own = details[i];
    if (!own) return [];
    for (const values of [own.weights, own.parts])
      for (const name in values) values[name] = rounded(values[name]);
    return Object.assign(own, row);
  });
}

export async function termAt(sql: Sql, ranking: StoredRanking, rank: number): Promise<StoredTerm> {
  const [term] = await listTerms(sql, ranking, { afterRank: rank - 1, maxRank: rank, limit: 1 });
  if (!term) throw new NotFoundError(`there is no term of rank ${rank}`);
  return term;
}

/** Every term as a JSON array of term, score, frequency, documents, isName and forms, made by Postgres. */
export async function outlineJson(sql: Sql, ranking: StoredRanking): Promise<string> {
  const [{ outline }] = await sql<{ outline: string }[]>`
    select coalesce(json_agg(json_build_array(term, score, frequency, documents, is_name, string_to_array(forms, chr(10))) order by rank), '[]')::text as outline
    from terms where ranking_id = ${ranking.id}`;
  return outline;
}

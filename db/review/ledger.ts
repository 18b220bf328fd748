import { and, count, desc, eq } from 'drizzle-orm';
import { Ledger } from '../../core/review/ledger.ts';
import { verdictKey } from '../../core/review/verdict.ts';
import { primaryOf } from '../../core/termbases/entry.ts';
import { type Sql, takeLock } from '../client.ts';
import { anyOf, orm, subquery } from '../query.ts';
import { termbaseTerms as terms, verdicts } from '../schema/termbases.ts';
import { saveChange, type Writer } from '../termbases/changes.ts';
import { entriesWithIds, entriesWithTerms, refuseClashes } from '../termbases/entries.ts';
import { isIn } from '../termbases/search.ts';
import {
  findTermbaseOf,
  lockTermbase,
  ownTermbase,
  setTermbaseOf,
  type Termbase,
} from '../termbases/termbases.ts';
import { loadVerdicts, verdictsNaming } from '../termbases/verdicts.ts';

const SAMPLE_TERMS = 2000;

export interface ReviewedCorpus {
  id: number;
  name: string;
  language: string | null;
}

export interface Reviewer extends Writer {
  corpus: ReviewedCorpus;
}

/** Keeps the corpus with its termbase until the transaction ends. Take it before `lockTermbase`. */
export async function lockReview(sql: Sql, corpusId: number): Promise<void> {
  await takeLock(sql, 'termloom decisions', corpusId);
}

/** Reviewing needs no set-up: a corpus has a termbase of its own until a person picks another. */
export async function termbaseOf(sql: Sql, corpus: ReviewedCorpus): Promise<Termbase> {
  await lockReview(sql, corpus.id);
  const chosen = await findTermbaseOf(sql, corpus.id);
  if (chosen) return chosen;
  const own = await ownTermbase(sql, corpus);
  await setTermbaseOf(sql, corpus.id, own.id);
  return own;
}

export async function beginReview(sql: Sql, corpus: ReviewedCorpus, author: string): Promise<Reviewer> {
  const { id } = await termbaseOf(sql, corpus);
  await lockTermbase(sql, id);
  return { sql, termbaseId: id, author, corpus };
}

/** New terms go in the column that the termbase has for their language: `fr-FR` for `fr`, but not for `fr-CA`. */
async function tagIn({ sql, termbaseId }: Writer, language: string): Promise<string> {
  const primary = primaryOf(language);
  const sample = subquery
    .select({ language: terms.language })
    .from(terms)
    .where(and(eq(terms.termbaseId, termbaseId), isIn(primary)))
    .limit(SAMPLE_TERMS)
    .as('sample');
  const used = await orm(sql)
    .select({ tag: sample.language })
    .from(sample)
    .groupBy(sample.language)
    .orderBy(desc(count()), sample.language);
  const tags = used.map(({ tag }) => tag);
  if (tags.includes(language)) return language;
  return tags.find((tag) => tag === primary || language === primary) ?? language;
}

/** All that decisions on some forms may touch. `texts` are further terms that they name. */
export async function openLedger(
  reviewer: Reviewer,
  { forms, texts, languages }: { forms: string[]; texts: string[]; languages: string[] },
): Promise<Ledger> {
  const { sql, termbaseId, corpus } = reviewer;
  const own = await loadVerdicts(sql, and(eq(verdicts.corpusId, corpus.id), anyOf(verdicts.form, forms)));
  const named = await entriesWithIds(
    sql,
    termbaseId,
    own.flatMap(({ entryId }) => entryId ?? []),
  );
  const alike = await entriesWithTerms(sql, termbaseId, [...forms, ...texts]);
  const entries = new Map([...named, ...alike].map((entry) => [entry.id, entry]));
  const others = await verdictsNaming(sql, termbaseId, [...entries.keys()]);
  const tags = new Map<string, string>();
  for (const language of languages) tags.set(language, await tagIn(reviewer, language));
  return new Ledger({
    corpusId: corpus.id,
    verdicts: [...new Map([...own, ...others].map((verdict) => [verdictKey(verdict), verdict])).values()],
    entries: [...entries.values()],
    tagFor: (language) => tags.get(language) ?? language,
  });
}

export async function closeLedger(
  reviewer: Reviewer,
  ledger: Ledger,
  summary: string,
): Promise<number | null> {
  await refuseClashes(reviewer.sql, reviewer.termbaseId, ledger.conflicts);
  return saveChange(reviewer, { action: 'review', summary, corpusId: ledger.corpusId, ...ledger.changes() });
}

/** The verb for some decisions, in a change's summary. */
export function verbFor(decisions: { verdict?: string | null }[]): string {
  const [only, ...others] = new Set(decisions.map(({ verdict }) => verdict));
  if (others.length > 0) return 'Reviewed';
  if (only === undefined) return 'Edited';
  return only === null ? 'Cleared' : only === 'accepted' ? 'Accepted' : 'Rejected';
}

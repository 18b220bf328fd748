import { and, count, desc, eq, gt, isNull, ne, not, or } from 'drizzle-orm';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { type Sql, takeLock } from '../client.ts';
import { anyRow, orm } from '../query.ts';
import { corpora } from '../schema/corpora.ts';
import {
  corpusTermbases,
  termbaseEntries as entries,
  termbaseChanges,
  termbases,
  termbaseTerms as terms,
} from '../schema/termbases.ts';

export type Termbase = typeof termbases.$inferSelect;

export interface TermbaseSummary extends Termbase {
  entries: number;
  languages: { language: string; terms: number }[];
  corpora: string[];
  owner: string | null;
}

const LONGEST_NAME = 100;

export async function termbaseNamed(sql: Sql, name: string): Promise<Termbase> {
  const [termbase] = await orm(sql).select().from(termbases).where(eq(termbases.name, name));
  if (!termbase) throw new NotFoundError(`there is no termbase named "${name}"`);
  return termbase;
}

async function insertTermbase(sql: Sql, name: string, ownerId?: number): Promise<Termbase | undefined> {
  return (await orm(sql).insert(termbases).values({ name, ownerId }).onConflictDoNothing().returning())[0];
}

export async function createTermbase(sql: Sql, name: string): Promise<Termbase> {
  const termbase = await insertTermbase(sql, name);
  if (!termbase) throw new ConflictError(`a termbase named "${name}" exists already`);
  return termbase;
}

export async function ensureTermbase(sql: Sql, name: string): Promise<Termbase> {
  return (await insertTermbase(sql, name)) ?? termbaseNamed(sql, name);
}

/** Writers take turns, so that each merges its change into what the one before left. */
export async function lockTermbase(sql: Sql, id: number): Promise<void> {
  await takeLock(sql, 'termloom termbases', id);
}

/** From now on it outlives the corpus that it was made for. */
export async function disown(sql: Sql, id: number): Promise<void> {
  await orm(sql).update(termbases).set({ ownerId: null }).where(eq(termbases.id, id));
}

export async function deleteTermbase(sql: Sql, id: number): Promise<void> {
  await orm(sql).delete(termbases).where(eq(termbases.id, id));
}

/** A corpus that has never been reviewed has none yet. */
export async function findTermbaseOf(sql: Sql, corpusId: number): Promise<Termbase | undefined> {
  const [row] = await orm(sql)
    .select({ termbase: termbases })
    .from(corpusTermbases)
    .innerJoin(termbases, eq(termbases.id, corpusTermbases.termbaseId))
    .where(eq(corpusTermbases.corpusId, corpusId));
  return row?.termbase;
}

/** Hold `lockReview`. It is named after the corpus, with a number if that name is taken. */
export async function ownTermbase(sql: Sql, corpus: { id: number; name: string }): Promise<Termbase> {
  let own = (await orm(sql).select().from(termbases).where(eq(termbases.ownerId, corpus.id))).at(0);
  for (let number = 1; !own; number++) {
    const suffix = number > 1 ? ` (${number})` : '';
    const name = [...corpus.name].slice(0, LONGEST_NAME - suffix.length).join('') + suffix;
    own = await insertTermbase(sql, name, corpus.id);
  }
  return own;
}

export async function setTermbaseOf(sql: Sql, corpusId: number, termbaseId: number): Promise<void> {
  await orm(sql)
    .insert(corpusTermbases)
    .values({ corpusId, termbaseId })
    .onConflictDoUpdate({ target: corpusTermbases.corpusId, set: { termbaseId } });
}

export function corporaUsing(
  sql: Sql,
  termbaseId: number,
): Promise<{ id: number; name: string; language: string | null }[]> {
  return orm(sql)
    .select({ id: corpora.id, name: corpora.name, language: corpora.language })
    .from(corpusTermbases)
    .innerJoin(corpora, eq(corpora.id, corpusTermbases.corpusId))
    .where(eq(corpusTermbases.termbaseId, termbaseId))
    .orderBy(corpora.name);
}

/** A corpus's own is listed while the corpus uses it, once something has been written to it. */
export function listTermbases(sql: Sql, after: string, limit: number): Promise<Termbase[]> {
  const isInUse = and(
    anyRow(corpusTermbases, eq(corpusTermbases.termbaseId, termbases.id)),
    anyRow(termbaseChanges, eq(termbaseChanges.termbaseId, termbases.id)),
  );
  return orm(sql)
    .select()
    .from(termbases)
    .where(and(gt(termbases.name, after), or(isNull(termbases.ownerId), isInUse)))
    .orderBy(termbases.name)
    .limit(limit);
}

/** Those of the active entries, with the most terms first. */
function languagesIn(sql: Sql, id: number): Promise<TermbaseSummary['languages']> {
  const isAside = and(
    eq(entries.termbaseId, id),
    eq(entries.number, terms.number),
    ne(entries.state, 'active'),
  );
  return orm(sql)
    .select({ language: terms.language, terms: count() })
    .from(terms)
    .where(and(eq(terms.termbaseId, id), not(anyRow(entries, isAside))))
    .groupBy(terms.language)
    .orderBy(desc(count()), terms.language);
}

export async function summariseTermbase(sql: Sql, termbase: Termbase): Promise<TermbaseSummary> {
  const { id, ownerId } = termbase;
  const [size] = await orm(sql)
    .select({ entries: count() })
    .from(entries)
    .where(and(eq(entries.termbaseId, id), eq(entries.state, 'active')));
  const users = await corporaUsing(sql, id);
  return {
    ...termbase,
    ...size,
    languages: await languagesIn(sql, id),
    corpora: users.map(({ name }) => name),
    owner: users.find((corpus) => corpus.id === ownerId)?.name ?? null,
  };
}

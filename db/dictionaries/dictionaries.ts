import { and, eq, gt, isNull } from 'drizzle-orm';
import type { PtdStatistics } from '../../core/dictionaries/statistics.ts';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { type Sql, takeLock } from '../client.ts';
import { given, now, orm } from '../query.ts';
import { type DictionaryOrigin, dictionaries, dictionaryEntries } from '../schema/dictionaries.ts';

export interface NewDictionary {
  name: string;
  sourceLanguage: string;
  targetLanguage: string;
  origin: DictionaryOrigin;
}

export interface Dictionary extends NewDictionary {
  id: number;
  statistics: PtdStatistics;
  createdAt: Date;
}

export type DictionaryHandle = Pick<Dictionary, 'id' | 'name'>;

/** Only a draft lacks statistics. */
function published({ statistics, ...row }: typeof dictionaries.$inferSelect): Dictionary {
  if (!statistics) throw new Error(`dictionary ${row.id} is still a draft`);
  return { ...row, statistics };
}

export async function findDictionary(sql: Sql, name: string): Promise<Dictionary | undefined> {
  const [found] = await orm(sql)
    .select()
    .from(dictionaries)
    .where(and(eq(dictionaries.name, name), isNull(dictionaries.draftOf)));
  return found && published(found);
}

export async function dictionaryNamed(sql: Sql, name: string): Promise<Dictionary> {
  const dictionary = await findDictionary(sql, name);
  if (!dictionary) throw new NotFoundError(`there is no dictionary "${name}"`);
  return dictionary;
}

export async function listDictionaries(
  sql: Sql,
  { source, target }: { source?: string; target?: string },
  after: string,
  limit: number,
): Promise<Dictionary[]> {
  const rows = await orm(sql)
    .select()
    .from(dictionaries)
    .where(
      and(
        isNull(dictionaries.draftOf),
        gt(dictionaries.name, after),
        given(source, (language) => eq(dictionaries.sourceLanguage, language)),
        given(target, (language) => eq(dictionaries.targetLanguage, language)),
      ),
    )
    .orderBy(dictionaries.name)
    .limit(limit);
  return rows.map(published);
}

/** Call it after reading entries, which vanish with their dictionary and would pass for a shorter one. */
export async function checkStillStored(sql: Sql, { id, name }: DictionaryHandle): Promise<void> {
  const [stored] = await orm(sql)
    .select({ id: dictionaries.id })
    .from(dictionaries)
    .where(eq(dictionaries.id, id));
  if (!stored)
    throw new ConflictError(`dictionary "${name}" was deleted or replaced while it was being read`);
}

/** A dictionary that nobody sees until it is published. Returns its id. */
export async function createDraft(sql: Sql, jobId: string, draft: NewDictionary): Promise<number> {
  const { name, sourceLanguage, targetLanguage, origin } = draft;
  const [{ id }] = await orm(sql)
    .insert(dictionaries)
    .values({ name, sourceLanguage, targetLanguage, origin, draftOf: jobId })
    .returning({ id: dictionaries.id });
  return id;
}

export async function draftsOf(sql: Sql, jobId: string): Promise<DictionaryHandle[]> {
  return orm(sql)
    .select({ id: dictionaries.id, name: dictionaries.name })
    .from(dictionaries)
    .where(eq(dictionaries.draftOf, jobId))
    .orderBy(dictionaries.id);
}

/** Makes publishers wait for each other until their transactions end, so that one name has one winner. */
export async function lockDictionaryNames(sql: Sql): Promise<void> {
  await takeLock(sql, 'termloom dictionary names');
}

export async function publishDraft(sql: Sql, id: number, statistics: PtdStatistics): Promise<Dictionary> {
  const [dictionary] = await orm(sql)
    .update(dictionaries)
    .set({ draftOf: null, statistics, createdAt: now })
    .where(eq(dictionaries.id, id))
    .returning();
  // Until it knows of the new rows, the planner takes the dictionary for empty and may scan it all for one word.
  await sql`analyze (skip_locked) dictionary_entries (dictionary_id, word, key)`;
  return published(dictionary);
}

export async function deleteDictionary(sql: Sql, id: number): Promise<void> {
  const db = orm(sql);
  const entries = db
    .$with('entries')
    .as(db.delete(dictionaryEntries).where(eq(dictionaryEntries.dictionaryId, id)));
  await db.with(entries).delete(dictionaries).where(eq(dictionaries.id, id));
}

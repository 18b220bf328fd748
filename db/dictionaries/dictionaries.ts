import type { PtdStatistics } from '../../core/dictionaries/statistics.ts';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { json, type Sql, takeLock } from '../client.ts';

/** What a dictionary was made from. */
export interface DictionaryOrigin {
  /** Such as `import`, `align` or `compose`. */
  operation: string;
  /** The names of files, corpora or other dictionaries. */
  inputs: string[];
  options?: Record<string, unknown>;
}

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

export async function findDictionary(sql: Sql, name: string): Promise<Dictionary | undefined> {
  const [found] = await sql<
    Dictionary[]
  >`select * from dictionaries where name = ${name} and draft_of is null`;
  return found;
}

export async function dictionaryNamed(sql: Sql, name: string): Promise<Dictionary> {
  const dictionary = await findDictionary(sql, name);
  if (!dictionary) throw new NotFoundError(`there is no dictionary "${name}"`);
  return dictionary;
}

export function listDictionaries(
  sql: Sql,
  { source, target }: { source?: string; target?: string },
  after: string,
  limit: number,
): Promise<Dictionary[]> {
  return sql<Dictionary[]>`
    select * from dictionaries
    where draft_of is null and name > ${after}
      and source_language = coalesce(${source ?? null}, source_language)
      and target_language = coalesce(${target ?? null}, target_language)
    order by name limit ${limit}`;
}

/** Call it after reading entries, which vanish with their dictionary and would pass for a shorter one. */
export async function checkStillStored(sql: Sql, { id, name }: DictionaryHandle): Promise<void> {
  const { count } = await sql`select from dictionaries where id = ${id}`;
  if (count === 0)
    throw new ConflictError(`dictionary "${name}" was deleted or replaced while it was being read`);
}

/** A dictionary that nobody sees until it is published. Returns its id. */
export async function createDraft(sql: Sql, jobId: string, draft: NewDictionary): Promise<number> {
  const [{ id }] = await sql<{ id: number }[]>`
    insert into dictionaries (name, source_language, target_language, origin, draft_of)
    values (${draft.name}, ${draft.sourceLanguage}, ${draft.targetLanguage}, ${json(sql, draft.origin)}, ${jobId})
    returning id`;
  return id;
}

export function draftsOf(sql: Sql, jobId: string): Promise<DictionaryHandle[]> {
  return sql<Dictionary[]>`select id, name from dictionaries where draft_of = ${jobId} order by id`;
}

/** Makes publishers wait for each other until their transactions end, so that one name has one winner. */
export async function lockDictionaryNames(sql: Sql): Promise<void> {
  await takeLock(sql, 'termloom dictionary names');
}

export async function publishDraft(sql: Sql, id: number, statistics: PtdStatistics): Promise<Dictionary> {
  const [dictionary] = await sql<Dictionary[]>`
    update dictionaries set draft_of = null, statistics = ${json(sql, statistics)}, created_at = now()
    where id = ${id} returning *`;
  // Until it knows of the new rows, the planner takes the dictionary for empty and may scan it all for one word.
  await sql`analyze (skip_locked) dictionary_entries (dictionary_id, word, key)`;
  return dictionary;
}

export async function deleteDictionary(sql: Sql, id: number): Promise<void> {
  await sql`
    with entries as (delete from dictionary_entries where dictionary_id = ${id})
    delete from dictionaries where id = ${id}`;
}

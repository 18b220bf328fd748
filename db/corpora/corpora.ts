import { ConflictError, NotFoundError } from '../../core/errors.ts';
import type { Sql } from '../client.ts';

export interface Corpus {
  id: number;
  name: string;
  language: string | null;
  temporary: boolean;
  createdAt: Date;
  updatedAt: Date;
}

export interface CorpusSummary extends Corpus {
  documents: number;
  words: number;
}

export interface NewCorpus {
  name: string;
  language?: string;
  temporary?: boolean;
  ownerId?: string | null;
}

const columns = (sql: Sql) =>
  sql`id, name, language, expires_at is not null as temporary, created_at, updated_at`;

const sizes = (sql: Sql) => sql`
  (select count(*) from documents where corpus_id = corpora.id and not removed) as documents,
  (select coalesce(sum(words), 0) from shards where corpus_id = corpora.id and state = 'live') as words`;

export async function createCorpus(sql: Sql, corpus: NewCorpus): Promise<Corpus> {
  const expiry = corpus.temporary ? sql`now() + interval '1 day'` : null;
  const ownerId = corpus.temporary ? (corpus.ownerId ?? null) : null;
  const [created] = await sql<Corpus[]>`
    insert into corpora (name, language, expires_at, owner_id)
    values (${corpus.name}, ${corpus.language ?? null}, ${expiry}, ${ownerId})
    on conflict (name) do nothing
    returning ${columns(sql)}`;
  if (!created) throw new ConflictError(`a corpus named "${corpus.name}" exists already`);
  return created;
}

export async function corpusNamed(sql: Sql, name: string): Promise<Corpus> {
  const [corpus] = await sql<Corpus[]>`select ${columns(sql)} from corpora where name = ${name}`;
  if (!corpus) throw new NotFoundError(`there is no corpus named "${name}"`);
  return corpus;
}

export async function corpusById(sql: Sql, id: number | null): Promise<Corpus> {
  const [corpus] = await sql<Corpus[]>`select ${columns(sql)} from corpora where id = ${id}`;
  if (!corpus) throw new NotFoundError('the corpus was deleted');
  return corpus;
}

export async function corpusNames(sql: Sql, ids: number[]): Promise<Map<number, string>> {
  const rows = await sql<Corpus[]>`select id, name from corpora where id = any(${ids}::int[])`;
  return new Map(rows.map((row) => [row.id, row.name]));
}

export async function summariseCorpus(sql: Sql, corpus: Corpus): Promise<CorpusSummary> {
  const [counts] = await sql<{ documents: number; words: number }[]>`
    select ${sizes(sql)} from corpora where id = ${corpus.id}`;
  if (!counts) throw new NotFoundError('the corpus was deleted');
  return { ...corpus, ...counts };
}

export function listCorpora(sql: Sql, after: string, limit: number): Promise<CorpusSummary[]> {
  return sql<CorpusSummary[]>`
    select ${columns(sql)}, ${sizes(sql)} from corpora
    where expires_at is null and name > ${after} order by name limit ${limit}`;
}

/** The first language to be set stays, since text is tagged only once. Returns it. */
export async function settleLanguage(sql: Sql, id: number, language: string): Promise<string> {
  const [corpus] = await sql<{ language: string }[]>`
    update corpora set language = coalesce(language, ${language}) where id = ${id} returning language`;
  if (!corpus) throw new NotFoundError('the corpus was deleted');
  return corpus.language;
}

export async function taggerOf(sql: Sql, id: number): Promise<Buffer | null> {
  const [corpus] = await sql<{ tagger: Buffer | null }[]>`select tagger from corpora where id = ${id}`;
  return corpus?.tagger ?? null;
}

/** Text is tagged only once, so a corpus cannot change its tagger after its first job. */
export async function setTagger(sql: Sql, id: number, tagger: Buffer): Promise<void> {
  const { count } = await sql`
    update corpora set tagger = ${tagger}
    where id = ${id} and (tagger = ${tagger} or not exists (select from shards where corpus_id = ${id}))`;
  if (count === 0) throw new ConflictError('the corpus was tagged with another model: use a new corpus');
}

/** Its commit also brings to disk the lazy commits before it. */
export async function touchCorpus(sql: Sql, id: number): Promise<void> {
  await sql`update corpora set updated_at = now() where id = ${id}`;
}

export async function deleteCorpusRow(sql: Sql, id: number): Promise<void> {
  await sql`delete from corpora where id = ${id}`;
}

/** Temporary corpora whose command died, or whose time is up and that no job uses. */
export async function abandonedCorpora(sql: Sql): Promise<number[]> {
  const rows = await sql<{ id: number }[]>`
    select id from corpora
    where (owner_id is not null and not exists (select from processes where id = corpora.owner_id))
      or (owner_id is null and expires_at < now()
        and not exists (select from jobs where corpus_id = corpora.id and status in ('queued', 'running')))`;
  return rows.map((row) => row.id);
}

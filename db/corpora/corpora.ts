import { and, count, eq, gt, isNotNull, isNull, lt, not, or } from 'drizzle-orm';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import type { CorpusRecord } from '../../storage/corpora.ts';
import type { Sql } from '../client.ts';
import { anyOf, anyRow, expr, now, orm, subquery } from '../query.ts';
import { corpora } from '../schema/corpora.ts';
import { documents, shards } from '../schema/documents.ts';
import { jobIsActive, jobs } from '../schema/jobs.ts';
import { processes } from '../schema/processes.ts';

export interface Corpus extends CorpusRecord {
  id: number;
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

const columns = {
  id: corpora.id,
  name: corpora.name,
  language: corpora.language,
  temporary: isNotNull(corpora.expiresAt).mapWith(Boolean),
  createdAt: corpora.createdAt,
  updatedAt: corpora.updatedAt,
};

const documentCount = subquery
  .select({ count: count() })
  .from(documents)
  .where(and(eq(documents.corpusId, corpora.id), not(documents.removed)));
const wordCount = subquery
  .select({ words: expr`coalesce(sum(${shards.words}), 0)` })
  .from(shards)
  .where(and(eq(shards.corpusId, corpora.id), eq(shards.state, 'live')));
const sizes = {
  documents: expr`${documentCount}`.mapWith(Number),
  words: expr`${wordCount}`.mapWith(Number),
};

export async function createCorpus(sql: Sql, corpus: NewCorpus): Promise<Corpus> {
  const expiresAt = corpus.temporary ? expr`now() + interval '1 day'` : null;
  const ownerId = corpus.temporary ? (corpus.ownerId ?? null) : null;
  const [created] = await orm(sql)
    .insert(corpora)
    .values({ name: corpus.name, language: corpus.language, expiresAt, ownerId })
    .onConflictDoNothing({ target: corpora.name })
    .returning(columns);
  if (!created) throw new ConflictError(`a corpus named "${corpus.name}" exists already`);
  return created;
}

export async function corpusNamed(sql: Sql, name: string): Promise<Corpus> {
  const [corpus] = await orm(sql).select(columns).from(corpora).where(eq(corpora.name, name));
  if (!corpus) throw new NotFoundError(`there is no corpus named "${name}"`);
  return corpus;
}

export async function corpusById(sql: Sql, id: number | null): Promise<Corpus> {
  const [corpus] = id === null ? [] : await orm(sql).select(columns).from(corpora).where(eq(corpora.id, id));
  if (!corpus) throw new NotFoundError('the corpus was deleted');
  return corpus;
}

export async function corpusNames(sql: Sql, ids: number[]): Promise<Map<number, string>> {
  const rows = await orm(sql)
    .select({ id: corpora.id, name: corpora.name })
    .from(corpora)
    .where(anyOf(corpora.id, ids));
  return new Map(rows.map((row) => [row.id, row.name]));
}

export async function summariseCorpus(sql: Sql, corpus: Corpus): Promise<CorpusSummary> {
  const [counts] = await orm(sql).select(sizes).from(corpora).where(eq(corpora.id, corpus.id));
  if (!counts) throw new NotFoundError('the corpus was deleted');
  return { ...corpus, ...counts };
}

export async function listCorpora(sql: Sql, after: string, limit: number): Promise<CorpusSummary[]> {
  return orm(sql)
    .select({ ...columns, ...sizes })
    .from(corpora)
    .where(and(isNull(corpora.expiresAt), gt(corpora.name, after)))
    .orderBy(corpora.name)
    .limit(limit);
}

/** The first language to be set stays, since text is tagged only once. Returns it. */
export async function settleLanguage(sql: Sql, id: number, language: string): Promise<string> {
  const [corpus] = await orm(sql)
    .update(corpora)
    .set({ language: expr`coalesce(${corpora.language}, ${language})` })
    .where(eq(corpora.id, id))
    .returning({ language: corpora.language });
  if (!corpus) throw new NotFoundError('the corpus was deleted');
  return corpus.language ?? language;
}

export async function taggerOf(sql: Sql, id: number): Promise<Buffer | null> {
  const [corpus] = await orm(sql).select({ tagger: corpora.tagger }).from(corpora).where(eq(corpora.id, id));
  return corpus?.tagger ?? null;
}

/** Text is tagged only once, so a corpus cannot change its tagger after its first job. */
export async function setTagger(sql: Sql, id: number, tagger: Buffer): Promise<void> {
  const { count } = await orm(sql)
    .update(corpora)
    .set({ tagger })
    .where(
      and(eq(corpora.id, id), or(eq(corpora.tagger, tagger), not(anyRow(shards, eq(shards.corpusId, id))))),
    );
  if (count === 0) throw new ConflictError('the corpus was tagged with another model: use a new corpus');
}

/** Its commit also brings to disk the lazy commits before it. */
export async function touchCorpus(sql: Sql, id: number): Promise<void> {
  await orm(sql).update(corpora).set({ updatedAt: now }).where(eq(corpora.id, id));
}

export async function deleteCorpusRow(sql: Sql, id: number): Promise<void> {
  await orm(sql).delete(corpora).where(eq(corpora.id, id));
}

/** Temporary corpora whose command died, or whose time is up and that no job uses. */
export async function abandonedCorpora(sql: Sql): Promise<number[]> {
  const isOrphaned = and(
    isNotNull(corpora.ownerId),
    not(anyRow(processes, eq(processes.id, corpora.ownerId))),
  );
  const isInUse = anyRow(jobs, and(eq(jobs.corpusId, corpora.id), jobIsActive));
  const hasExpired = and(isNull(corpora.ownerId), lt(corpora.expiresAt, now), not(isInUse));
  const rows = await orm(sql).select({ id: corpora.id }).from(corpora).where(or(isOrphaned, hasExpired));
  return rows.map((row) => row.id);
}

import { and, desc, eq, getTableColumns, gt, not, or, type SQL } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { HashedFile, ReadOutcome, StoredDocument } from '../../storage/corpora.ts';
import type { FileRecord, StoredFile } from '../../storage/files.ts';
import { json, type Sql } from '../client.ts';
import { storedFile } from '../jobs/files.ts';
import { anyOf, byCodePoint, expr, NO_LIMIT, orm } from '../query.ts';
import { documents } from '../schema/documents.ts';

const {
  corpusId: _corpusId,
  removed: _removed,
  createdAt: _createdAt,
  ...columns
} = getTableColumns(documents);

const inCorpus = (corpusId: number): SQL | undefined =>
  and(eq(documents.corpusId, corpusId), not(documents.removed));

/** Each blob's new document id, or nothing if the corpus holds its bytes already. */
export async function insertDocuments(
  sql: Sql,
  corpusId: number,
  blobs: (FileRecord & { sha256: string })[],
  settings: StoredDocument['settings'],
): Promise<(number | undefined)[]> {
  const rows = await sql`
    insert into documents (corpus_id, settings, blob_id, name, sha256, size)
    select ${corpusId}, ${json(sql, settings)}, * from unnest(
      ${blobs.map(({ id }) => id)}::uuid[], ${blobs.map(({ name }) => storable(name))}::text[],
      ${blobs.map(({ sha256 }) => sha256)}::text[], ${blobs.map(({ size }) => size)}::bigint[])
    on conflict (corpus_id, sha256) where not removed do nothing
    returning id, blob_id`;
  const ids = new Map(rows.map(({ id, blobId }) => [blobId, Number(id)]));
  return blobs.map(({ id }) => ids.get(id));
}

export async function documentsAlike(
  sql: Sql,
  corpusId: number,
  files: HashedFile[],
): Promise<StoredDocument[]> {
  const hashes = files.map(({ sha256 }) => sha256);
  const names = files.map(({ name }) => storable(name));
  return orm(sql)
    .select(columns)
    .from(documents)
    .where(and(inCorpus(corpusId), or(anyOf(documents.sha256, hashes), anyOf(documents.name, names))))
    .orderBy(documents.id);
}

/** The latest, if several share the name. */
export async function documentNamed(
  sql: Sql,
  corpusId: number,
  name: string,
): Promise<StoredDocument | undefined> {
  const [document] = await orm(sql)
    .select(columns)
    .from(documents)
    .where(and(inCorpus(corpusId), eq(documents.name, storable(name))))
    .orderBy(desc(documents.id))
    .limit(1);
  return document;
}

/** The first, in the order of names, in whichever folder. */
export async function documentWithBaseName(
  sql: Sql,
  corpusId: number,
  name: string,
): Promise<StoredDocument | undefined> {
  const ending = storable(`/${name}`);
  const [document] = await orm(sql)
    .select(columns)
    .from(documents)
    .where(and(inCorpus(corpusId), expr`right('/' || ${documents.name}, char_length(${ending})) = ${ending}`))
    .orderBy(byCodePoint(documents.name), desc(documents.id))
    .limit(1);
  return document;
}

export async function documentById(sql: Sql, corpusId: number, id: number): Promise<StoredDocument> {
  const [document] = await orm(sql)
    .select(columns)
    .from(documents)
    .where(and(inCorpus(corpusId), eq(documents.id, id)));
  if (!document) throw new NotFoundError(`the corpus has no document ${id}`);
  return document;
}

/** In the order they were added. */
export async function listDocuments(
  sql: Sql,
  corpusId: number,
  after = 0,
  limit: number | null = null,
): Promise<StoredDocument[]> {
  return orm(sql)
    .select(columns)
    .from(documents)
    .where(and(inCorpus(corpusId), gt(documents.id, after)))
    .orderBy(documents.id)
    .limit(limit ?? NO_LIMIT);
}

export async function pendingDocuments(sql: Sql, corpusId: number): Promise<{ id: number; size: number }[]> {
  return orm(sql)
    .select({ id: documents.id, size: documents.size })
    .from(documents)
    .where(and(inCorpus(corpusId), eq(documents.status, 'pending')))
    .orderBy(documents.id);
}

/** Includes removed documents, which a published result may still cite. */
export async function documentsByIds(sql: Sql, ids: number[]): Promise<StoredDocument[]> {
  return orm(sql).select(columns).from(documents).where(anyOf(documents.id, ids)).orderBy(documents.id);
}

export function documentFile(sql: Sql, { blobId, name, size }: StoredDocument): StoredFile {
  return storedFile(sql, { id: blobId, name, size });
}

export async function recordOutcome(sql: Sql, id: number, outcome: ReadOutcome): Promise<void> {
  await orm(sql)
    .update(documents)
    .set({
      status: outcome.error === null ? 'read' : 'failed',
      language: outcome.language,
      languageIsCertain: outcome.languageIsCertain,
      languages: outcome.languages,
      characters: outcome.characters,
      error: outcome.error && storable(outcome.error),
      warnings: outcome.warnings.map(storable),
    })
    .where(eq(documents.id, id));
}

/** The next job takes the document's text out of the index. */
export async function markRemoved(sql: Sql, id: number): Promise<void> {
  await orm(sql).update(documents).set({ removed: true }).where(eq(documents.id, id));
}

export async function removedAmong(sql: Sql, ids: number[]): Promise<Set<number>> {
  const rows = await orm(sql)
    .select({ id: documents.id })
    .from(documents)
    .where(and(anyOf(documents.id, ids), documents.removed));
  return new Set(rows.map((row) => row.id));
}

import { NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import { json, type Sql } from '../client.ts';
import { type Blob, type StoredFile, storedFile } from '../jobs/files.ts';

export interface StoredDocument {
  id: number;
  blobId: string;
  name: string;
  sha256: string;
  size: number;
  /** How the user asked for it to be read. */
  settings: Record<string, string>;
  status: 'pending' | 'read' | 'failed';
  language: string | null;
  languageIsCertain: boolean;
  characters: number;
  error: string | null;
  warnings: string[];
}

export type Reading = Pick<
  StoredDocument,
  'language' | 'languageIsCertain' | 'characters' | 'error' | 'warnings'
>;

const columns = (sql: Sql) =>
  sql`id, blob_id, name, sha256, size, settings, status, language, language_is_certain, characters, error, warnings`;

/** Returns nothing if the corpus holds these bytes already. */
export async function insertDocument(
  sql: Sql,
  corpusId: number,
  blob: Blob & { sha256: string },
  settings: object,
): Promise<StoredDocument | undefined> {
  const [document] = await sql<StoredDocument[]>`
    insert into documents (corpus_id, blob_id, name, sha256, size, settings)
    values (${corpusId}, ${blob.id}, ${storable(blob.name)}, ${blob.sha256}, ${blob.size}, ${json(sql, settings)})
    on conflict (corpus_id, sha256) where not removed do nothing
    returning ${columns(sql)}`;
  return document;
}

export async function documentWithHash(
  sql: Sql,
  corpusId: number,
  sha256: string,
): Promise<StoredDocument | undefined> {
  const [document] = await sql<StoredDocument[]>`
    select ${columns(sql)} from documents where corpus_id = ${corpusId} and sha256 = ${sha256} and not removed`;
  return document;
}

/** The latest, if several share the name. */
export async function documentNamed(
  sql: Sql,
  corpusId: number,
  name: string,
): Promise<StoredDocument | undefined> {
  const [document] = await sql<StoredDocument[]>`
    select ${columns(sql)} from documents
    where name = ${storable(name)} and corpus_id = ${corpusId} and not removed order by id desc limit 1`;
  return document;
}

export async function documentById(sql: Sql, corpusId: number, id: number): Promise<StoredDocument> {
  const [document] = await sql<StoredDocument[]>`
    select ${columns(sql)} from documents where corpus_id = ${corpusId} and id = ${id} and not removed`;
  if (!document) throw new NotFoundError(`the corpus has no document ${id}`);
  return document;
}

/** In the order they were added. */
export function listDocuments(
  sql: Sql,
  corpusId: number,
  after = 0,
  limit: number | null = null,
): Promise<StoredDocument[]> {
  return sql<StoredDocument[]>`
    select ${columns(sql)} from documents
    where corpus_id = ${corpusId} and id > ${after} and not removed order by id limit ${limit}`;
}

export function pendingDocuments(sql: Sql, corpusId: number): Promise<{ id: number; size: number }[]> {
  return sql<{ id: number; size: number }[]>`
    select id, size from documents where corpus_id = ${corpusId} and status = 'pending' and not removed order by id`;
}

/** Includes removed documents, which a published result may still cite. */
export function documentsByIds(sql: Sql, ids: number[]): Promise<StoredDocument[]> {
  return sql<
    StoredDocument[]
  >`select ${columns(sql)} from documents where id = any(${ids}::int[]) order by id`;
}

export function documentFile(sql: Sql, { blobId, name, size }: StoredDocument): StoredFile {
  return storedFile(sql, { id: blobId, name, size });
}

export async function recordReading(sql: Sql, id: number, reading: Reading): Promise<void> {
  await sql`
    update documents
    set status = ${reading.error === null ? 'read' : 'failed'}, language = ${reading.language},
      language_is_certain = ${reading.languageIsCertain}, characters = ${reading.characters},
      error = ${reading.error && storable(reading.error)}, warnings = ${reading.warnings.map(storable)}::text[]
    where id = ${id}`;
}

/** The language of most of the text, going by certain detections first. */
export async function prevailingLanguage(sql: Sql, corpusId: number): Promise<string | undefined> {
  const [row] = await sql<{ language: string }[]>`
    select language from documents
    where corpus_id = ${corpusId} and language is not null and not removed
    group by language
    order by coalesce(sum(characters) filter (where language_is_certain), 0) desc, sum(characters) desc, language
    limit 1`;
  return row?.language;
}

export function troubledDocuments(
  sql: Sql,
  corpusId: number,
  language: string | null,
): Promise<StoredDocument[]> {
  return sql<StoredDocument[]>`
    select ${columns(sql)} from documents
    where corpus_id = ${corpusId} and not removed
      and (error is not null or warnings <> '{}' or (language_is_certain and language <> ${language}))`;
}

/** The next job takes the document's text out of the index. */
export async function markRemoved(sql: Sql, id: number): Promise<void> {
  await sql`update documents set removed = true where id = ${id}`;
}

export async function removedAmong(sql: Sql, ids: number[]): Promise<Set<number>> {
  const rows = await sql<
    { id: number }[]
  >`select id from documents where id = any(${ids}::int[]) and removed`;
  return new Set(rows.map((row) => row.id));
}

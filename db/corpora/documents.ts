import { and, desc, eq, getTableColumns, gt, isNotNull, ne, not, or, type SQL } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { type Blob, type StoredFile, storedFile } from '../jobs/files.ts';
import { anyOf, expr, NO_LIMIT, orm } from '../query.ts';
import { documents } from '../schema/documents.ts';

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

const {
  corpusId: _corpusId,
  removed: _removed,
  createdAt: _createdAt,
  ...columns
} = getTableColumns(documents);

const inCorpus = (corpusId: number): SQL | undefined =>
  and(eq(documents.corpusId, corpusId), not(documents.removed));

/** Returns nothing if the corpus holds these bytes already. */
export async function insertDocument(
  sql: Sql,
  corpusId: number,
  blob: Blob & { sha256: string },
  settings: StoredDocument['settings'],
): Promise<StoredDocument | undefined> {
  const [document] = await orm(sql)
    .insert(documents)
    .values({
      corpusId,
      blobId: blob.id,
      name: storable(blob.name),
      sha256: blob.sha256,
      size: blob.size,
      settings,
    })
    .onConflictDoNothing({ target: [documents.corpusId, documents.sha256], where: not(documents.removed) })
    .returning(columns);
  return document;
}

export async function documentWithHash(
  sql: Sql,
  corpusId: number,
  sha256: string,
): Promise<StoredDocument | undefined> {
  const [document] = await orm(sql)
    .select(columns)
    .from(documents)
    .where(and(inCorpus(corpusId), eq(documents.sha256, sha256)));
  return document;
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

export async function recordReading(sql: Sql, id: number, reading: Reading): Promise<void> {
  await orm(sql)
    .update(documents)
    .set({
      status: reading.error === null ? 'read' : 'failed',
      language: reading.language,
      languageIsCertain: reading.languageIsCertain,
      characters: reading.characters,
      error: reading.error && storable(reading.error),
      warnings: reading.warnings.map(storable),
    })
    .where(eq(documents.id, id));
}

/** The language of most of the text, going by certain detections first. */
export async function prevailingLanguage(sql: Sql, corpusId: number): Promise<string | undefined> {
  const { language, languageIsCertain, characters } = documents;
  const [row] = await orm(sql)
    .select({ language })
    .from(documents)
    .where(and(inCorpus(corpusId), isNotNull(language)))
    .groupBy(language)
    .orderBy(
      desc(expr`coalesce(sum(${characters}) filter (where ${languageIsCertain}), 0)`),
      desc(expr`sum(${characters})`),
      language,
    )
    .limit(1);
  return row?.language ?? undefined;
}

export async function troubledDocuments(
  sql: Sql,
  corpusId: number,
  language: string | null,
): Promise<StoredDocument[]> {
  const isForeign =
    language === null ? undefined : and(documents.languageIsCertain, ne(documents.language, language));
  return orm(sql)
    .select(columns)
    .from(documents)
    .where(and(inCorpus(corpusId), or(isNotNull(documents.error), ne(documents.warnings, []), isForeign)));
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

import { createHash, randomUUID } from 'node:crypto';
import { and, eq, isNull, lt, not } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import {
  CHUNK_BYTES,
  type Content,
  evenChunks,
  type FileRecord,
  type StoredFile,
} from '../../storage/files.ts';
import type { Sql } from '../client.ts';
import { type BinaryValue, copyBinaryRows, uuidBytes } from '../copy.ts';
import { anyRow, expr, orm } from '../query.ts';
import { blobChunks, blobs } from '../schema/blobs.ts';
import { jobIsActive, jobs } from '../schema/jobs.ts';

const COPY_BYTES = 4 * CHUNK_BYTES;

/** What a blob is deleted with. With no owner, it is deleted after a day. */
export interface BlobOwner {
  corpusId?: number;
  jobId?: string;
}

/** Stores a stream of any length. Call it in a transaction, so that a broken stream leaves nothing. */
export async function writeBlob(
  sql: Sql,
  name: string,
  content: Content,
  owner: BlobOwner = {},
): Promise<FileRecord & { sha256: string }> {
  const [{ id }] = await orm(sql)
    .insert(blobs)
    .values({ name: storable(name), corpusId: owner.corpusId, jobId: owner.jobId })
    .returning({ id: blobs.id });
  const hash = createHash('sha256');
  let size = 0;
  for await (const bytes of evenChunks(content)) {
    await copyChunks(sql, [[uuidBytes(id), size / CHUNK_BYTES, bytes]]);
    hash.update(bytes);
    size += bytes.length;
  }
  await orm(sql).update(blobs).set({ size }).where(eq(blobs.id, id));
  return { id, name, size, sha256: hash.digest('hex') };
}

/** Stores a corpus's files, whose sizes are known, in a few statements however many they are. */
export async function writeBlobs<File extends Omit<StoredFile, 'id'>>(
  sql: Sql,
  corpusId: number,
  files: File[],
): Promise<(File & { id: string })[]> {
  const written = files.map((file) => ({ ...file, id: randomUUID() }));
  await sql`
    insert into blobs (corpus_id, id, name, size) select ${corpusId}, * from unnest(
      ${written.map(({ id }) => id)}::uuid[], ${files.map(({ name }) => storable(name))}::text[],
      ${files.map(({ size }) => size)}::bigint[])`;
  const rows: BinaryValue[][] = [];
  let held = 0;
  for (const { id, open } of written) {
    let ordinal = 0;
    for await (const bytes of evenChunks(open())) {
      rows.push([uuidBytes(id), ordinal++, bytes]);
      held += bytes.length;
      if (held < COPY_BYTES) continue;
      await copyChunks(sql, rows.splice(0));
      held = 0;
    }
  }
  if (rows.length > 0) await copyChunks(sql, rows);
  return written;
}

function copyChunks(sql: Sql, rows: BinaryValue[][]): Promise<void> {
  return copyBinaryRows(sql, 'blob_chunks', ['blob_id', 'ordinal', 'bytes'], rows);
}

export async function openBlob(sql: Sql, id: string): Promise<StoredFile> {
  const [blob] = await orm(sql)
    .select({ id: blobs.id, name: blobs.name, size: blobs.size })
    .from(blobs)
    .where(eq(blobs.id, id));
  if (!blob) throw new NotFoundError(`there is no file ${id}`);
  return storedFile(sql, blob);
}

export function storedFile(sql: Sql, blob: FileRecord): StoredFile {
  return {
    ...blob,
    async *open() {
      for (let ordinal = 0; ordinal * CHUNK_BYTES < blob.size; ordinal++) {
        const [chunk] = await orm(sql)
          .select({ bytes: blobChunks.bytes })
          .from(blobChunks)
          .where(and(eq(blobChunks.blobId, blob.id), eq(blobChunks.ordinal, ordinal)));
        if (!chunk) throw new NotFoundError(`${blob.name} was deleted while it was being read`);
        yield chunk.bytes;
      }
    },
  };
}

export async function deleteBlob(sql: Sql, id: string): Promise<void> {
  await orm(sql).delete(blobs).where(eq(blobs.id, id));
}

/** Deletes a file that was uploaded for a job or made by one. A corpus's documents are out of its reach. */
export async function deleteLooseBlob(sql: Sql, id: string): Promise<void> {
  const { count } = await orm(sql)
    .delete(blobs)
    .where(and(eq(blobs.id, id), isNull(blobs.corpusId)));
  if (count === 0) throw new NotFoundError(`there is no file ${id}`);
}

export async function deleteAbandonedBlobs(sql: Sql): Promise<void> {
  const isOld = lt(blobs.createdAt, expr`now() - interval '1 day'`);
  const isAwaited = anyRow(
    jobs,
    and(jobIsActive, expr`strpos(${jobs.options}::text, ${blobs.id}::text) > 0`),
  );
  await orm(sql)
    .delete(blobs)
    .where(and(isNull(blobs.corpusId), isNull(blobs.jobId), isOld, not(isAwaited)));
}

import { createHash } from 'node:crypto';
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
import { copyBinaryRows, uuidBytes } from '../copy.ts';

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
  const [{ id }] = await sql<{ id: string }[]>`
    insert into blobs (name, corpus_id, job_id)
    values (${storable(name)}, ${owner.corpusId ?? null}, ${owner.jobId ?? null})
    returning id`;
  const hash = createHash('sha256');
  let size = 0;
  for await (const bytes of evenChunks(content)) {
    await copyBinaryRows(
      sql,
      'blob_chunks',
      ['blob_id', 'ordinal', 'bytes'],
      [[uuidBytes(id), size / CHUNK_BYTES, bytes]],
    );
    hash.update(bytes);
    size += bytes.length;
  }
  await sql`update blobs set size = ${size} where id = ${id}`;
  return { id, name, size, sha256: hash.digest('hex') };
}

export async function openBlob(sql: Sql, id: string): Promise<StoredFile> {
  const [blob] = await sql<FileRecord[]>`select id, name, size from blobs where id = ${id}`;
  if (!blob) throw new NotFoundError(`there is no file ${id}`);
  return storedFile(sql, blob);
}

export function storedFile(sql: Sql, blob: FileRecord): StoredFile {
  return {
    ...blob,
    async *open() {
      for (let ordinal = 0; ordinal * CHUNK_BYTES < blob.size; ordinal++) {
        const [chunk] = await sql<{ bytes: Buffer }[]>`
          select bytes from blob_chunks where blob_id = ${blob.id} and ordinal = ${ordinal}`;
        if (!chunk) throw new NotFoundError(`${blob.name} was deleted while it was being read`);
        yield chunk.bytes;
      }
    },
  };
}

export async function deleteBlob(sql: Sql, id: string): Promise<void> {
  await sql`delete from blobs where id = ${id}`;
}

/** Deletes a file that was uploaded for a job or made by one. A corpus's documents are out of its reach. */
export async function deleteLooseBlob(sql: Sql, id: string): Promise<void> {
  const { count } = await sql`delete from blobs where id = ${id} and corpus_id is null`;
  if (count === 0) throw new NotFoundError(`there is no file ${id}`);
}

export async function deleteAbandonedBlobs(sql: Sql): Promise<void> {
  await sql`
    delete from blobs
    where corpus_id is null and job_id is null and created_at < now() - interval '1 day'
      and not exists (
        select from jobs where status in ('queued', 'running') and strpos(options::text, blobs.id::text) > 0)`;
}

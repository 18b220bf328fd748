import { createHash } from 'node:crypto';
import { InputError } from '../../core/errors.ts';
import { unpack } from '../../formats/io/archives/unpack.ts';
import { fileOf, type InputFile } from '../../formats/io/input-file.ts';
import type { HashedFile } from '../../storage/corpora.ts';

/** A file up to this size is copied, and so can wait for others. */
const SMALL_BYTES = 1 << 20;
const BATCH = { files: 200, bytes: 4 << 20 };

interface Broken {
  name: string;
  message: string;
}

async function hashed(file: InputFile): Promise<HashedFile> {
  const hash = createHash('sha256');
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.open()) {
    hash.update(chunk);
    size += chunk.length;
    if (size <= SMALL_BYTES) chunks.push(chunk);
  }
  const source = size <= SMALL_BYTES ? fileOf(file.name, Buffer.concat(chunks)) : file;
  return { name: file.name, open: () => source.open(), size, sha256: hash.digest('hex') };
}

/**
 * Files and the members of archives, in batches within which no name or content repeats, and in their places those that
 * are broken. A batch can be read until the next is asked for. If the input fails, what came before is still yielded.
 */
export async function* hashedBatches(
  files: AsyncIterable<InputFile> | Iterable<InputFile>,
): AsyncGenerator<HashedFile[] | Broken> {
  const batch: HashedFile[] = [];
  function* flush(): Generator<HashedFile[]> {
    if (batch.length > 0) yield batch.splice(0);
  }
  try {
    for await (const file of files) {
      for await (const member of unpack(file)) {
        if (member instanceof InputError) {
          yield* flush();
          yield { name: member.location.file ?? file.name, message: member.reason };
          continue;
        }
        const next = await hashed(member);
        if (batch.some(({ name, sha256 }) => name === next.name || sha256 === next.sha256)) yield* flush();
        batch.push(next);
        const isFull =
          batch.length === BATCH.files || batch.reduce((sum, { size }) => sum + size, 0) > BATCH.bytes;
        if (isFull || next.size > SMALL_BYTES) yield* flush();
      }
    }
  } catch (error) {
    yield* flush();
    throw error;
  }
  yield* flush();
}

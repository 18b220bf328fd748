import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDiskFull, TermloomError } from '../../../core/errors.ts';
import { TEMPORARY_VARIABLE } from '../../../core/system/paths.ts';
import { type InputFile, tooLarge } from '../input-file.ts';
import { LIMITS } from '../limits.ts';

/** Bytes that came once, kept so that they can be read again and from any position, until closed. */
export interface SpooledFile extends InputFile {
  size: number;
  range(start: number, end: number): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

const MEMORY_BYTES = 32 << 20;
const READ_BYTES = 1 << 18;

/** A file with no name: nothing else can open it, and it goes when it is closed or the process is killed. */
async function anonymousFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `termloom-${randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600);
  await unlink(path);
  return handle;
}

/** Keeps a stream in memory or, when it is large, on disk. */
export async function spool(name: string, chunks: AsyncIterable<Uint8Array>): Promise<SpooledFile> {
  const held: Uint8Array[] = [];
  let handle: FileHandle | undefined;
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > LIMITS.fileBytes) throw tooLarge(name, LIMITS.fileBytes);
      held.push(chunk);
      if (size <= MEMORY_BYTES) continue;
      handle ??= await anonymousFile();
      await handle.appendFile(Buffer.concat(held.splice(0)));
    }
  } catch (error) {
    await handle?.close();
    if (!isDiskFull(error)) throw error;
    throw new TermloomError(
      `the disk that holds ${tmpdir()} is full: free some room, or set ${TEMPORARY_VARIABLE}`,
    );
  }
  const memory = Buffer.concat(held.splice(0));

  async function* range(start: number, end: number): AsyncGenerator<Uint8Array> {
    for (let position = start; position < Math.min(end, size); position += READ_BYTES) {
      const length = Math.min(READ_BYTES, end - position, size - position);
      if (handle) yield (await handle.read(Buffer.alloc(length), 0, length, position)).buffer;
      else yield memory.subarray(position, position + length);
    }
  }
  return { name, size, range, open: () => range(0, size), close: async () => handle?.close() };
}

import { channel } from 'node:diagnostics_channel';
import { createReadStream, statSync } from 'node:fs';
import { codeOf, InputError, messageOf } from '../../core/errors.ts';
import { portablePath } from '../../core/system/paths.ts';
import { formatSize, LIMITS } from './limits.ts';

/** Bytes with a name, from a disk, an archive or the database. It can be opened any number of times. */
export interface InputFile {
  name: string;
  open(): AsyncIterable<Uint8Array>;
}

const FILE_SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'is open in another program, such as Excel or Word; close it there, and try again',
  EROFS: 'the disk is read-only',
  EISDIR: 'is a folder, not a file',
  ENOSPC: 'the disk is full',
};

export function fileSystemError(path: string, error: unknown): InputError {
  const reason = FILE_SYSTEM_REASONS[codeOf(error) ?? ''] ?? messageOf(error);
  return new InputError(reason, { file: path }, { cause: error });
}

/** Tells the path of each file that is opened, so that a command can keep from overwriting it. */
export const fileReads = channel('termloom.file-reads');

export function fileAt(path: string | Buffer, name: string = portablePath(path.toString())): InputFile {
  return {
    name,
    async *open() {
      fileReads.publish(path);
      try {
        // Each read takes a whole new buffer, which for many small files would keep the garbage collector busy.
        const highWaterMark = Math.min(Math.max(statSync(path).size, 1 << 14), 1 << 20);
        yield* createReadStream(path, { highWaterMark });
      } catch (error) {
        throw fileSystemError(name, error);
      }
    },
  };
}

export function fileOf(name: string, content: Uint8Array | string): InputFile {
  return {
    name,
    async *open() {
      yield typeof content === 'string' ? Buffer.from(content) : content;
    },
  };
}

/** The whole file, as stored. */
export async function readBytes(file: InputFile): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.open()) {
    size += chunk.length;
    if (size > LIMITS.wholeFileBytes) throw tooLarge(file.name, LIMITS.wholeFileBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The first `size` bytes, or all of a shorter file. */
export async function readHead(file: InputFile, size: number): Promise<Buffer> {
  for await (const block of inBlocks(file.open(), size)) return block;
  return Buffer.alloc(0);
}

/** Cuts bytes into blocks of one size, so that nothing after it depends on how they arrived. */
export async function* inBlocks(chunks: AsyncIterable<Uint8Array>, size: number): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  let heldSize = 0;
  for await (const chunk of chunks) {
    let start = 0;
    while (heldSize + chunk.length - start >= size) {
      const end = start + size - heldSize;
      yield Buffer.concat([...held, chunk.subarray(start, end)]);
      [held, heldSize, start] = [[], 0, end];
    }
    held.push(chunk.subarray(start));
    heldSize += chunk.length - start;
  }
  if (heldSize > 0) yield Buffer.concat(held);
}

export function startsWith(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((character, i) => bytes[offset + i] === character.charCodeAt(0));
}

export function tooLarge(name: string, limit: number): InputError {
  return new InputError(`is larger than the limit of ${formatSize(limit)}; split it`, { file: name });
}

import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { codeOf, InputError, messageOf } from '../core/errors.ts';

/** Bytes with a name, from a disk, an archive or the database. It can be opened any number of times. */
export interface InputFile {
  name: string;
  open(): AsyncIterable<Uint8Array>;
}

const FILE_SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'is a folder, not a file',
  ENOSPC: 'the disk is full',
};

export function fileSystemError(path: string, error: unknown): InputError {
  const reason = FILE_SYSTEM_REASONS[codeOf(error) ?? ''] ?? messageOf(error);
  return new InputError(reason, { file: path }, { cause: error });
}

export function fileAt(path: string, name: string = path): InputFile {
  return {
    name,
    async *open() {
      try {
        yield* createReadStream(path, { highWaterMark: 1 << 20 });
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

export function readBytes(file: InputFile): Promise<Buffer> {
  return buffer(file.open());
}

import {
  appendFileSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, messageOf } from '../../core/errors.ts';
import { onceLetGo } from '../../core/system/held-files.ts';
import { TEMPORARY_VARIABLE } from '../../core/system/paths.ts';
import { pack, unpack } from '../codecs/packed.ts';
import { StorageError } from '../errors.ts';

/** A kind of value, kept in a subfolder under keys of numbers and plain words. */
export interface Table<Value> {
  put(key: Key, value: Value): void;
  get(key: Key): Value;
  find(key: Key): Value | undefined;
  /** The numbers that follow `key`, in ascending order. */
  ids(key?: Key): number[];
  delete(key: Key): void;
}

type Key = readonly (string | number)[];

export function storageError(folder: string, error: unknown): StorageError {
  const cause = /^(ENOSPC|EDQUOT)$/.test(codeOf(error) ?? '') ? 'the disk is full' : messageOf(error);
  return new StorageError(
    `cannot keep temporary files in ${folder} (set ${TEMPORARY_VARIABLE} to move them): ${cause}`,
  );
}

/** Files under keys. With a `draft`, what is written stays out of others' sight until `commit`. */
export class Folder {
  readonly #path: string;
  readonly #draft: string;
  readonly #written = new Set<string>();

  #lastId = 0;

  constructor(path: string, draft?: string) {
    this.#path = path;
    this.#draft = draft === undefined ? path : join(path, 'drafts', draft);
  }

  /** Each id is claimed by creating a file, so that no two threads or processes give out the same. */
  newId(): number {
    for (;;) {
      try {
        closeSync(openSync(join(this.#path, `id ${++this.#lastId}`), 'wx'));
        return this.#lastId;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw storageError(dirname(this.#path), error);
      }
    }
  }

  table<Value>(name: string): Table<Value> {
    const find = (key: Key): Value | undefined => {
      const bytes = this.read([name, ...key]);
      return bytes && unpack(bytes);
    };
    return {
      put: (key, value) => this.write([name, ...key], pack(value)),
      get(key) {
        const value = find(key);
        if (value === undefined)
          throw new StorageError(`the temporary file ${[name, ...key].join('/')} has gone`);
        return value;
      },
      find,
      ids: (key = []) => this.ids([name, ...key]),
      delete: (key) => this.delete([name, ...key]),
    };
  }

  write(key: Key, bytes: Uint8Array): void {
    this.#written.add(key.join('/'));
    this.#change(join(this.#draft, key.join('/')), (path) => writeFileSync(path, bytes));
  }

  read(key: Key): Buffer | undefined {
    const path = this.#places(key).find(existsSync);
    return path === undefined ? undefined : readFileSync(path);
  }

  size(key: Key): number {
    const path = this.#places(key).find(existsSync);
    return path === undefined ? 0 : statSync(path).size;
  }

  names(key: Key): string[] {
    return [...new Set(this.#places(key).flatMap((path) => (existsSync(path) ? readdirSync(path) : [])))];
  }

  ids(key: Key): number[] {
    return this.names(key)
      .map(Number)
      .sort((a, b) => a - b);
  }

  delete(key: Key): void {
    for (const path of this.#places(key)) onceLetGo(() => rmSync(path, { recursive: true, force: true }));
  }

  /** Adds to a file that all threads see at once. */
  append(key: Key, bytes: Uint8Array | string): void {
    this.#change(join(this.#path, key.join('/')), (path) => appendFileSync(path, bytes));
  }

  /** Up to `most` bytes of what was appended, from `start` on. */
  slice(key: Key, start: number, most = Number.POSITIVE_INFINITY): Buffer {
    const path = join(this.#path, key.join('/'));
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(most, size - start)));
    if (bytes.length === 0) return bytes;
    const descriptor = openSync(path, 'r');
    try {
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
    } finally {
      closeSync(descriptor);
    }
  }

  commit(): void {
    for (const key of this.#written) {
      const draft = join(this.#draft, key);
      if (existsSync(draft)) this.#change(join(this.#path, key), (path) => renameSync(draft, path));
    }
    this.#written.clear();
  }

  #places(key: Key): string[] {
    return [...new Set([this.#draft, this.#path])].map((root) => join(root, key.join('/')));
  }

  #change(path: string, change: (path: string) => void): void {
    try {
      mkdirSync(dirname(path), { recursive: true });
      onceLetGo(() => change(path));
    } catch (error) {
      throw storageError(dirname(this.#path), error);
    }
  }
}

import type { BigIntStats, Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { isClutter } from './archives/clutter.ts';
import { spool } from './archives/spool.ts';
import { fileAt, fileSystemError, type InputFile } from './input-file.ts';

export interface FoundFile extends InputFile {
  /** Only for a file that was found in a folder. */
  identity?: string;
}

let standardInput: Promise<InputFile> | undefined;

/** The same for every name and link of one file. */
export function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

function statOf(path: string): Promise<Stats> {
  return stat(path).catch((error) => Promise.reject(fileSystemError(path, error)));
}

/** The one file that an argument names. `-` is standard input. A pipe is kept, so that it can be read twice. */
export async function inputFile(path: string): Promise<InputFile> {
  if (path === '-' || path === '/dev/stdin') {
    standardInput ??= spool('standard input', process.stdin);
    return standardInput;
  }
  const status = await statOf(path);
  if (status.isDirectory()) throw new InputError('is a folder, not a file', { file: path });
  return status.isFile() ? fileAt(path) : spool(path, fileAt(path).open());
}

function unreadable(name: string, error: unknown): InputFile {
  const next = (): Promise<never> => Promise.reject(fileSystemError(name, error));
  return { name, open: () => ({ [Symbol.asyncIterator]: () => ({ next }) }) };
}

/** Paths are bytes here, since names from old archives and shares are often not UTF-8. */
async function* walk(path: Buffer, visited: Set<string>): AsyncGenerator<FoundFile> {
  const name = path.toString();
  let entries: Buffer[];
  try {
    const status = await stat(path, { bigint: true });
    const identity = identityOf(status);
    if (status.isFile()) return yield { ...fileAt(path, name), identity };
    if (!status.isDirectory() || visited.has(identity)) return;
    visited.add(identity);
    entries = await readdir(path, { encoding: 'buffer' });
  } catch (error) {
    return yield unreadable(name, error);
  }
  const prefix = name.endsWith(sep) ? path : Buffer.concat([path, Buffer.from(sep)]);
  for (const entry of entries.sort(Buffer.compare)) {
    if (!isClutter(entry.toString())) yield* walk(Buffer.concat([prefix, entry]), visited);
  }
}

/**
 * The files that arguments name, with folders walked in code point order and their clutter passed over. A missing
 * argument throws before anything is yielded; what cannot be read inside a folder throws when it is opened.
 */
export async function* findFiles(paths: string[]): AsyncGenerator<FoundFile> {
  const folders = new Set<string>();
  for (const path of paths) if (path !== '-' && (await statOf(path)).isDirectory()) folders.add(path);
  const visited = new Set<string>();
  for (const path of paths) {
    if (folders.has(path)) yield* walk(Buffer.from(path), visited);
    else yield await inputFile(path);
  }
}

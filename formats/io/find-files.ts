import type { BigIntStats, Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { foldedName, portablePath } from '../../core/system/paths.ts';
import { isClutter } from './archives/clutter.ts';
import { spool } from './archives/spool.ts';
import { fileAt, fileSystemError, type InputFile } from './input-file.ts';

export interface FoundFile extends InputFile {
  /** Only for a file that was found in a folder. */
  identity?: string;
}

let standardInput: Promise<InputFile> | undefined;

/** The same for every name and link of one file. Some network and cloud drives number no files, and have only names. */
export function identityOf({ dev, ino }: BigIntStats, file: string | number): string {
  return ino === 0n ? foldedName(resolve(String(file))) : `${dev}:${ino}`;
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

/** Linux's names are bytes, which from old archives and shares are often not UTF-8. Others' names are text. */
async function entriesOf(folder: string | Buffer): Promise<(string | Buffer)[]> {
  // `C:` alone is the current folder of that drive, and `C:/` its root.
  const isClosed = (process.platform === 'win32' ? /[/\\:]$/ : /\/$/).test(folder.toString());
  const prefix = Buffer.concat([Buffer.from(folder), Buffer.from(isClosed ? '' : '/')]);
  const isText = process.platform === 'win32' || process.platform === 'darwin';
  return (await readdir(folder, { encoding: 'buffer' }))
    .filter((name) => !isClutter(name.toString()))
    .map((name) => Buffer.concat([prefix, isText ? Buffer.from(portablePath(name.toString())) : name]))
    .sort(Buffer.compare)
    .map((path) => (isText ? path.toString() : path));
}

async function* walk(path: string | Buffer, visited: Set<string>): AsyncGenerator<FoundFile> {
  const name = portablePath(path.toString());
  let entries: (string | Buffer)[];
  try {
    const status = await stat(path, { bigint: true });
    const identity = identityOf(status, name);
    if (status.isFile()) return yield { ...fileAt(path, name), identity };
    if (!status.isDirectory() || visited.has(identity)) return;
    visited.add(identity);
    entries = await entriesOf(path);
  } catch (error) {
    return yield unreadable(name, error);
  }
  for (const entry of entries) yield* walk(entry, visited);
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
    if (folders.has(path)) yield* walk(path, visited);
    else yield await inputFile(path);
  }
}

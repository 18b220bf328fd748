import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import sqlite, { type Database } from 'node-sqlite3-wasm';
import { InputError } from '../../core/errors.ts';
import { onceLetGo } from '../../core/system/held-files.ts';
import type { InputFile } from './input-file.ts';

/** SQLite works on a private copy, so that nothing is ever written to an input or beside it. */
export async function* withScratchPath<Item>(
  work: (path: string) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-ptd-'));
  const remove = (): void => onceLetGo(() => rmSync(folder, { recursive: true, force: true }));
  process.once('exit', remove);
  try {
    yield* work(join(folder, 'copy.sqlite'));
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/** What `read` finds in a user's database. It is given the names of the tables, in lower case. */
export function readDatabase<Item>(
  file: InputFile,
  kind: string,
  read: (database: Database, tables: Set<string>) => Iterable<Item>,
): AsyncGenerator<Item> {
  return withScratchPath(async function* (path) {
    await pipeline(file.open(), createWriteStream(path));
    const database = new sqlite.Database(path);
    try {
      // Without shared memory, a file in write-ahead mode opens only under an exclusive lock.
      database.exec('pragma locking_mode = exclusive');
      // Not views: a view is a program, and need not end.
      const tables = database.all(`select lower(name) as name from sqlite_master where type = 'table'`);
      yield* read(database, new Set(tables.map(({ name }) => String(name))));
    } catch (cause) {
      if (!(cause instanceof sqlite.SQLite3Error)) throw cause;
      throw new InputError(`cannot be read as ${kind} (${cause.message})`, { file: file.name }, { cause });
    } finally {
      database.close();
    }
  });
}

/** A query's rows, one at a time. */
export function* rowsOf(database: Database, query: string): Generator<Record<string, unknown>> {
  const statement = database.prepare(query);
  try {
    yield* statement.iterate();
  } finally {
    statement.finalize();
  }
}

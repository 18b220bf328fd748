import { createReadStream } from 'node:fs';
import sqlite, { type Database } from 'node-sqlite3-wasm';
import { type Headword, rankedTranslations, type SortedEntries } from '../../core/dictionaries/ptd.ts';
import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { readDatabase, withScratchPath } from '../io/sqlite.ts';
import { type EntryBatch, isCount, isProbability } from './batch.ts';

const BATCH_ENTRIES = 5000;

interface Layout {
  name: string;
  tables: string[];
  /** A row for each translation, and one for a headword with none. */
  query: string;
}

function alignerLayout(words: string, pairs: string): Layout {
  return {
    name: pairs,
    tables: [words, pairs],
    query: `select h.rowid as id, cast(h.word as text) as w, occurrences as occ, cast(trans as text) as t,
      probability as p from ${words} h left join ${pairs} using (word) order by h.rowid`,
  };
}

/** Lingua::PTD's schema, and that of `nat-dumpDicts -sqlite`, with the direction that is read by default last. */
const LAYOUTS: Layout[] = [
  alignerLayout('target', 'target_source'),
  alignerLayout('source', 'source_target'),
  {
    name: 'trans',
    tables: ['occs', 'trans'],
    query: `select occs.rowid as id, cast(occs.w as text) as w, occ, cast(t as text) as t, p
      from occs left join trans using (w) order by occs.rowid`,
  },
];

function* entriesOf(database: Database, query: string, file: string): Generator<Headword[]> {
  const statement = database.prepare(query);
  let entries: Headword[] = [];
  let translations = new Map<string, number>();
  let headwordId: unknown;
  try {
    for (const { id, w, occ, t, p } of statement.iterate()) {
      if (w === null || !isCount(Number(occ)) || (t !== null && !isProbability(Number(p ?? Number.NaN)))) {
        throw new InputError(`the entry ${JSON.stringify(w)} has a wrong count or probability`, { file });
      }
      if (id !== headwordId) {
        if (entries.length === BATCH_ENTRIES) {
          yield entries;
          entries = [];
        }
        headwordId = id;
        translations = new Map();
        entries.push([String(w), { count: Number(occ), translations }]);
      }
      if (t !== null) translations.set(String(t), Number(p));
    }
  } finally {
    statement.finalize();
  }
  yield entries;
}

export function readSqlite(file: InputFile): AsyncGenerator<EntryBatch> {
  return readDatabase(file, 'a dictionary', function* (database, tables) {
    const layouts = LAYOUTS.filter((layout) => layout.tables.every((table) => tables.has(table)));
    if (layouts.length === 0) {
      throw new InputError('is an SQLite file without the tables "occs" and "trans"', { file: file.name });
    }
    for (const [index, { name, query }] of layouts.entries()) {
      for (const entries of entriesOf(database, query, file.name)) yield { index, name, entries };
    }
  });
}

async function fill(database: Database, entries: SortedEntries): Promise<void> {
  database.exec(`pragma journal_mode = off; pragma synchronous = off; begin;
    CREATE TABLE trans (w, t, p REAL);
    CREATE TABLE occs (w, occ INTEGER);
    CREATE TABLE meta (k PRIMARY KEY, v);
    CREATE INDEX transPM ON trans (w, t);
    CREATE INDEX occsPM ON occs (w);`);
  const addWord = database.prepare('insert into occs values (?, ?)');
  const addPair = database.prepare('insert into trans values (?, ?, ?)');
  let tokens = 0;
  let headwords = 0;
  try {
    for await (const [word, entry] of entries) {
      addWord.run([word, entry.count]);
      for (const translation of rankedTranslations(entry)) addPair.run([word, ...translation]);
      tokens += entry.count;
      headwords++;
    }
  } finally {
    addWord.finalize();
    addPair.finalize();
  }
  database.run(`insert into meta values ('size', ?), ('count', ?)`, [String(tokens), String(headwords)]);
  database.exec('commit');
}

/** A database in Lingua::PTD's schema. */
export function writeSqlite(entries: SortedEntries): AsyncGenerator<Uint8Array> {
  return withScratchPath(async function* (path) {
    const database = new sqlite.Database(path);
    try {
      await fill(database, entries);
    } finally {
      database.close();
    }
    yield* createReadStream(path, { highWaterMark: 1 << 20 });
  });
}

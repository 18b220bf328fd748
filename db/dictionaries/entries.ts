import { and, eq, gt, gte, lt, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { searchKey } from '../../core/dictionaries/folding.ts';
import {
  type Headword,
  type Ptd,
  rankedTranslations,
  type Translation,
} from '../../core/dictionaries/ptd.ts';
import { isStorableHeadword } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { type CopyValue, copyRows } from '../copy.ts';
import { anyOf, expr, NO_LIMIT, orm, subquery } from '../query.ts';
import { dictionaryEntries } from '../schema/dictionaries.ts';
import { checkStillStored, type DictionaryHandle } from './dictionaries.ts';

const PAGE_ENTRIES = 1000;

export interface EntryRow {
  word: string;
  key: string;
  count: number;
  translations: Translation[];
}

/** Headwords from `from` up to but not including `to`. Ranges by key keep a word's spellings together. */
export interface EntryRange {
  by: 'word' | 'key';
  from: string;
  to: string | null;
}

export async function insertEntries(sql: Sql, id: number, entries: Iterable<Headword>): Promise<void> {
  function* rows(): Generator<CopyValue[]> {
    for (const [word, entry] of entries) {
      yield [id, entry.count, word, searchKey(word), JSON.stringify(rankedTranslations(entry))];
    }
  }
  await copyRows(
    sql,
    'dictionary_entries',
    ['dictionary_id', 'count', 'word', 'key', 'translations'],
    rows(),
  );
}

async function selectEntries(
  sql: Sql,
  dictionary: DictionaryHandle,
  condition: SQL | undefined,
  { order = [], limit = NO_LIMIT }: { order?: PgColumn[]; limit?: number } = {},
): Promise<EntryRow[]> {
  const { dictionaryId, word, key, count, translations } = dictionaryEntries;
  const rows = await orm(sql)
    .select({ word, key, count, translations })
    .from(dictionaryEntries)
    .where(and(eq(dictionaryId, dictionary.id), condition))
    .orderBy(...order)
    .limit(limit);
  await checkStillStored(sql, dictionary);
  return rows;
}

function headwordOf({ word, count, translations }: EntryRow): Headword {
  return [word, { count, translations: new Map(translations) }];
}

/** Ranges that cover all words, each with up to about `size` entries of these dictionaries together. */
export async function cutIntoRanges(
  sql: Sql,
  dictionaries: DictionaryHandle[],
  by: EntryRange['by'],
  size: number,
): Promise<EntryRange[]> {
  const column = dictionaryEntries[by];
  const ids = dictionaries.map(({ id }) => id);
  const numbered = subquery
    .select({ start: column, position: expr`row_number() over (order by ${column})`.as('position') })
    .from(dictionaryEntries)
    .where(anyOf(dictionaryEntries.dictionaryId, ids))
    .as('numbered');
  const rows = await orm(sql)
    .selectDistinct({ start: numbered.start })
    .from(numbered)
    .where(expr`${numbered.position} % ${size} = 0`)
    .orderBy(numbered.start);
  const starts = ['', ...rows.map(({ start }) => start)];
  return starts.map((from, i) => ({ by, from, to: starts[i + 1] ?? null }));
}

export async function entriesIn(
  sql: Sql,
  dictionary: DictionaryHandle,
  { by, from, to }: EntryRange,
): Promise<Ptd> {
  const condition = and(
    gte(dictionaryEntries[by], from),
    to === null ? undefined : lt(dictionaryEntries[by], to),
  );
  return new Map((await selectEntries(sql, dictionary, condition)).map(headwordOf));
}

/** The part of `dictionary` that explains the translations of `ptd`. */
export async function entriesReachedFrom(sql: Sql, dictionary: DictionaryHandle, ptd: Ptd): Promise<Ptd> {
  const words = new Set<string>();
  for (const entry of ptd.values()) for (const word of entry.translations.keys()) words.add(word);
  const condition = anyOf(dictionaryEntries.word, [...words].filter(isStorableHeadword));
  return new Map((await selectEntries(sql, dictionary, condition)).map(headwordOf));
}

/** All entries in code point order, a page at a time. */
export async function* streamEntries(sql: Sql, dictionary: DictionaryHandle): AsyncGenerator<Headword> {
  const page = { order: [dictionaryEntries.word], limit: PAGE_ENTRIES };
  for (let start: SQL | undefined; ; ) {
    const rows = await selectEntries(sql, dictionary, start, page);
    yield* rows.map(headwordOf);
    if (rows.length < PAGE_ENTRIES) return;
    start = gt(dictionaryEntries.word, rows[PAGE_ENTRIES - 1].word);
  }
}

export type EntrySearch = { word: string } | { prefix: string };

/** The spellings of a word, or the words that start with a prefix: both ignore case and accents. */
export async function searchEntries(
  sql: Sql,
  dictionary: DictionaryHandle,
  search: EntrySearch,
  after: [key: string, word: string] | undefined,
  limit: number,
): Promise<EntryRow[]> {
  const { key, word } = dictionaryEntries;
  const wanted = searchKey('word' in search ? search.word : search.prefix);
  const matches = 'word' in search ? eq(key, wanted) : and(gte(key, wanted), lt(key, `${wanted}\u{10ffff}`));
  const onward = after && and(gte(key, after[0]), expr`(${key}, ${word}) > (${after[0]}, ${after[1]})`);
  return selectEntries(sql, dictionary, and(matches, onward), { order: [key, word], limit });
}

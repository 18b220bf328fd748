import type { Fragment } from 'postgres';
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
  condition: Fragment,
): Promise<EntryRow[]> {
  const rows = await sql<EntryRow[]>`
    select word, key, count, translations from dictionary_entries
    where dictionary_id = ${dictionary.id} and ${condition}`;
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
  const rows = await sql<{ start: string }[]>`
    select distinct start from (
      select ${sql(by)} as start, row_number() over (order by ${sql(by)}) as position
      from dictionary_entries where dictionary_id = any(${dictionaries.map(({ id }) => id)}::int[])) numbered
    where position % ${size} = 0 order by start`;
  const starts = ['', ...rows.map(({ start }) => start)];
  return starts.map((from, i) => ({ by, from, to: starts[i + 1] ?? null }));
}

export async function entriesIn(
  sql: Sql,
  dictionary: DictionaryHandle,
  { by, from, to }: EntryRange,
): Promise<Ptd> {
  const condition = sql`${sql(by)} >= ${from} ${to === null ? sql`` : sql`and ${sql(by)} < ${to}`}`;
  return new Map((await selectEntries(sql, dictionary, condition)).map(headwordOf));
}

/** The part of `dictionary` that explains the translations of `ptd`. */
export async function entriesReachedFrom(sql: Sql, dictionary: DictionaryHandle, ptd: Ptd): Promise<Ptd> {
  const words = new Set<string>();
  for (const entry of ptd.values()) for (const word of entry.translations.keys()) words.add(word);
  const condition = sql`word = any(${[...words].filter(isStorableHeadword)}::text[])`;
  return new Map((await selectEntries(sql, dictionary, condition)).map(headwordOf));
}

/** All entries in code point order, a page at a time. */
export async function* streamEntries(sql: Sql, dictionary: DictionaryHandle): AsyncGenerator<Headword> {
  for (let start = sql`true`; ; ) {
    const rows = await selectEntries(sql, dictionary, sql`${start} order by word limit ${PAGE_ENTRIES}`);
    yield* rows.map(headwordOf);
    if (rows.length < PAGE_ENTRIES) return;
    start = sql`word > ${rows[PAGE_ENTRIES - 1].word}`;
  }
}

export type EntrySearch = { word: string } | { prefix: string };

/** The spellings of a word, or the words that start with a prefix: both ignore case and accents. */
export function searchEntries(
  sql: Sql,
  dictionary: DictionaryHandle,
  search: EntrySearch,
  after: [key: string, word: string] | undefined,
  limit: number,
): Promise<EntryRow[]> {
  const key = searchKey('word' in search ? search.word : search.prefix);
  const matches = 'word' in search ? sql`key = ${key}` : sql`key >= ${key} and key < ${`${key}\u{10ffff}`}`;
  const onward = after ? sql`and key >= ${after[0]} and (key, word) > (${after[0]}, ${after[1]})` : sql``;
  return selectEntries(sql, dictionary, sql`${matches} ${onward} order by key, word limit ${limit}`);
}

import { and, count, eq, gte, isNull, lt, not, or, type SQL, type SQLWrapper } from 'drizzle-orm';
import { primaryOf, type TermStatus } from '../../core/termbases/entry.ts';
import type { EntryState } from '../../core/termbases/stored.ts';
import { searchKey } from '../../core/termbases/text.ts';
import type { Sql } from '../client.ts';
import { anyOf, anyRow, byCodePoint, expr, given, orm } from '../query.ts';
import { termbaseEntries as entries, termbaseTerms as terms } from '../schema/termbases.ts';
import { indexKey, type LoadedEntry, loadEntries } from './entries.ts';

export interface EntryQuery {
  termbaseId: number;
  search?: string;
  language?: string;
  missing?: string;
  duplicates?: boolean;
  status?: TermStatus | 'none';
  subject?: string;
  state: EntryState;
  sort: 'added' | 'changed' | 'term';
}

/** An entry's place in a list: what the list is sorted by, and its number. */
export type Position = [key: string, number: number];

type Place = { key: string; number: number };

/** After every key. */
const LAST = '\u{10ffff}';

const hasTerm = (...conditions: (SQL | undefined)[]): SQL =>
  anyRow(
    terms,
    and(eq(terms.termbaseId, entries.termbaseId), eq(terms.number, entries.number), ...conditions),
  );

/** A plain language takes in all its regions. */
export function isIn(language: string): SQL {
  const tag = primaryOf(language) === language ? expr`split_part(${terms.language}, '-', 1)` : terms.language;
  return expr`${tag} = ${language}`;
}

const isPermitted = expr`${terms.status} is distinct from 'forbidden'`;

const holds = (text: string): SQL =>
  expr`${entries.searchText} like ${`%${text.replace(/[\\%_]/g, '\\$&')}%`}`;

const comesAfter = (key: SQLWrapper, number: SQLWrapper, position: Position): SQL =>
  expr`(${key}, ${number}) > (${position[0]}, ${position[1]})`;

/** For each entry that shares a term with another, but for hyphens and spaces: the first such term. */
function sharedTerms({ termbaseId, state, language }: EntryQuery): SQL {
  return expr`(
    select number, min(key) as key from (
      select number, key, min(number) over same <> max(number) over same as is_shared
      from (
        select number, translate(key, '- ', '') as key, split_part(language, '-', 1) as language
        from ${terms} join ${entries} using (termbase_id, number)
        where ${and(eq(terms.termbaseId, termbaseId), eq(entries.state, state), given(language, isIn))}) as keyed
      window same as (partition by key, language)) as marked
    where is_shared group by number)`;
}

function filtersOf({ termbaseId, language, missing, status, subject, state }: EntryQuery): SQL | undefined {
  const hasStatus = given(status, (wanted) =>
    wanted === 'none' ? isNull(terms.status) : eq(terms.status, wanted),
  );
  return and(
    eq(entries.termbaseId, termbaseId),
    eq(entries.state, state),
    given(subject, (wanted) => eq(entries.subject, wanted)),
    given(language ?? status, () => hasTerm(given(language, isIn), hasStatus)),
    given(missing, (tag) => not(hasTerm(or(isIn(tag), eq(terms.language, primaryOf(tag))), isPermitted))),
  );
}

const conditionsOf = (query: EntryQuery): SQL | undefined =>
  and(filtersOf(query), query.search ? holds(searchKey(query.search)) : undefined);

/** Entries with a term that starts with the text, by the first such term: an exact match comes first. */
function byPrefix(sql: Sql, query: EntryQuery, after: Position, limit: number): Promise<Place[]> {
  const prefix = indexKey(query.search ?? '');
  const isFirstMatch = expr`not exists (
    select from string_to_table(${entries.searchText}, chr(10)) as other
    where other collate "C" >= ${prefix} and other collate "C" < ${terms.key})`;
  return orm(sql)
    .selectDistinct({ key: terms.key, number: terms.number })
    .from(terms)
    .innerJoin(entries, eq(entries.number, terms.number))
    .where(
      and(
        eq(terms.termbaseId, query.termbaseId),
        gte(terms.key, prefix),
        lt(terms.key, prefix + LAST),
        // The index is entered at this position, so the first page must not start from the empty key.
        comesAfter(terms.key, terms.number, after[0] === '' ? [prefix, 0] : after),
        filtersOf(query),
        isFirstMatch,
      ),
    )
    .orderBy(terms.key, terms.number)
    .limit(limit);
}

function inOrderAdded(
  sql: Sql,
  key: string,
  where: SQL | undefined,
  after: Position,
  limit: number,
): Promise<Place[]> {
  return orm(sql)
    .select({ key: expr`${key}::text`.mapWith(String), number: entries.number })
    .from(entries)
    .where(and(where, expr`${entries.number} > ${after[0] === key ? after[1] : 0}`))
    .orderBy(entries.number)
    .limit(limit);
}

function sorted(sql: Sql, query: EntryQuery, after: Position, limit: number): Promise<Place[]> {
  const { termbaseId, language, duplicates, sort } = query;
  const firstTerms = expr`(
    select number, min(key) as key from ${terms}
    where ${and(eq(terms.termbaseId, termbaseId), given(language, isIn))} group by number)`;
  const latest = expr`(
    select number, lpad((2147483647 - change_id)::text, 10, '0') as key
    from ${entries} where termbase_id = ${termbaseId})`;
  const keys = duplicates ? sharedTerms(query) : sort === 'term' ? firstTerms : latest;
  const key = byCodePoint(expr`keys.key`);
  return orm(sql)
    .select({ key: key.mapWith(String), number: entries.number })
    .from(entries)
    .innerJoin(expr`${keys} as keys`, expr`keys.number = ${entries.number}`)
    .where(and(conditionsOf(query), comesAfter(key, entries.number, after)))
    .orderBy(key, entries.number)
    .limit(limit);
}

async function placesOf(sql: Sql, query: EntryQuery, after: Position, limit: number): Promise<Place[]> {
  const { search, duplicates, sort } = query;
  if (duplicates || (!search && sort !== 'added')) return sorted(sql, query, after, limit);
  if (!search) return inOrderAdded(sql, '', filtersOf(query), after, limit);
  const starting = await byPrefix(sql, query, after, limit);
  if (starting.length === limit) return starting;
  const within = and(conditionsOf(query), not(holds(`\n${searchKey(search)}`)));
  return [...starting, ...(await inOrderAdded(sql, LAST, within, after, limit - starting.length))];
}

/** `sql` is a transaction. */
export async function findEntries(
  sql: Sql,
  query: EntryQuery,
  after: Position,
  limit: number,
): Promise<{ entry: LoadedEntry; position: Position }[]> {
  // The best plan depends on how common the text is, and compiling one takes longer than running it.
  await sql`select set_config('plan_cache_mode', 'force_custom_plan', true), set_config('jit', 'off', true)`;
  const places = await placesOf(sql, query, after, limit);
  const numbers = places.map(({ number }) => number);
  const loaded = await loadEntries(sql, query.termbaseId, anyOf(entries.number, numbers));
  const byNumber = new Map(loaded.map((entry) => [entry.number, entry]));
  return places.map(({ key, number }) => ({
    entry: byNumber.get(number) as LoadedEntry,
    position: [key, number],
  }));
}

export async function countFound(sql: Sql, query: EntryQuery): Promise<number> {
  const isShared = expr`${entries.number} in (select number from ${sharedTerms(query)} as shared)`;
  const [{ total }] = await orm(sql)
    .select({ total: count() })
    .from(entries)
    .where(and(conditionsOf(query), query.duplicates ? isShared : undefined));
  return total;
}

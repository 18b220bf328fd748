import { and, eq, inArray, max, type SQL } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import { ClashError, type EntryConflict } from '../../core/termbases/clash.ts';
import type { Entry } from '../../core/termbases/entry.ts';
import type { EntryState, StoredEntry } from '../../core/termbases/stored.ts';
import { searchKey } from '../../core/termbases/text.ts';
import type { Sql } from '../client.ts';
import { type CopyValue, copyRows } from '../copy.ts';
import { anyOf, expr, integers, orm, subquery, texts } from '../query.ts';
import {
  termbaseChanges as changes,
  termbaseEntries as entries,
  termbaseTerms as terms,
  termbaseVersions as versions,
} from '../schema/termbases.ts';

const LONGEST_KEY = 200;

export interface LoadedEntry extends StoredEntry {
  number: number;
  changedBy: string;
  changedAt: Date;
}

/** As the API shows it. */
export type EntryView = Entry &
  Pick<LoadedEntry, 'id' | 'version' | 'changedBy' | 'changedAt'> & {
    state: Exclude<EntryState, 'withdrawn'>;
  };

export function viewOf({ id, version, state, content, changedBy, changedAt }: LoadedEntry): EntryView {
  return { ...content, id, version, state: state === 'withdrawn' ? 'deleted' : state, changedBy, changedAt };
}

export function indexKey(text: string): string {
  return searchKey(text).slice(0, LONGEST_KEY).toWellFormed();
}

export const ofEntry = and(eq(versions.termbaseId, entries.termbaseId), eq(versions.number, entries.number));

export const isPresentVersion = and(ofEntry, eq(versions.version, entries.version));

/** In the order in which they were added. */
export function loadEntries(sql: Sql, termbaseId: number, condition?: SQL): Promise<LoadedEntry[]> {
  const { id, number, version, state, reviewOf, fingerprint } = entries;
  const { author: changedBy, createdAt: changedAt } = changes;
  return orm(sql)
    .select({
      id,
      number,
      version,
      state,
      reviewOf,
      fingerprint,
      content: versions.content,
      changedBy,
      changedAt,
    })
    .from(entries)
    .innerJoin(versions, isPresentVersion)
    .innerJoin(changes, eq(changes.id, entries.changeId))
    .where(and(eq(entries.termbaseId, termbaseId), condition))
    .orderBy(number);
}

/** In any state. An id that the termbase lacks is passed over. */
export function entriesWithIds(sql: Sql, termbaseId: number, ids: string[]): Promise<LoadedEntry[]> {
  return loadEntries(sql, termbaseId, anyOf(entries.id, ids));
}

/** In the order of `ids`. */
export async function entriesCalled(sql: Sql, termbaseId: number, ids: string[]): Promise<LoadedEntry[]> {
  const byId = new Map((await entriesWithIds(sql, termbaseId, ids)).map((entry) => [entry.id, entry]));
  return ids.map((id) => {
    const entry = byId.get(id);
    if (!entry) throw new NotFoundError(`the termbase has no entry "${id}"`);
    return entry;
  });
}

/** Those that have one of the terms in any language, or a term that differs from it in case or accents. */
export function entriesWithTerms(sql: Sql, termbaseId: number, wanted: string[]): Promise<LoadedEntry[]> {
  const numbers = subquery
    .select({ number: terms.number })
    .from(terms)
    .where(and(eq(terms.termbaseId, termbaseId), anyOf(terms.key, [...new Set(wanted.map(indexKey))])));
  return loadEntries(sql, termbaseId, inArray(entries.number, numbers));
}

/** The entries that an export holds, each with its id and version. */
export async function activeEntries(sql: Sql, termbaseId: number): Promise<Entry[]> {
  const active = await loadEntries(sql, termbaseId, eq(entries.state, 'active'));
  return active.map(({ id, version, content }) => ({ id, version, ...content }));
}

export type Version = Pick<StoredEntry, 'id' | 'version' | 'state' | 'content'>;

export const versionColumns = {
  id: entries.id,
  version: versions.version,
  state: versions.state,
  content: versions.content,
};

/** Returns a look-up of the versions that were asked for and exist. */
export async function loadVersions(
  sql: Sql,
  termbaseId: number,
  wanted: { id: string; version: number }[],
): Promise<(id: string | undefined, version: number | undefined) => Version | undefined> {
  const [ids, numbers] = [texts(wanted.map(({ id }) => id)), integers(wanted.map(({ version }) => version))];
  const isWanted = expr`(${entries.id}, ${versions.version}) in (select * from unnest(${ids}, ${numbers}))`;
  const rows = await orm(sql)
    .select(versionColumns)
    .from(entries)
    .innerJoin(versions, ofEntry)
    .where(and(eq(entries.termbaseId, termbaseId), isWanted));
  const found = new Map(rows.map((row) => [`${row.version} ${row.id}`, row]));
  return (id, version) => found.get(`${version} ${id}`);
}

/** Gives each entry its next version. Hold `lockTermbase`. */
export async function saveEntries(
  sql: Sql,
  termbaseId: number,
  changeId: number,
  revised: StoredEntry[],
): Promise<void> {
  if (revised.length === 0) return;
  const ofTermbase = eq(entries.termbaseId, termbaseId);
  const [{ last }] = await orm(sql)
    .select({ last: max(entries.number) })
    .from(entries)
    .where(ofTermbase);
  const oldIds = revised.flatMap(({ id, version }) => (version > 0 ? id : []));
  const old = await orm(sql)
    .delete(entries)
    .where(and(ofTermbase, anyOf(entries.id, oldIds)))
    .returning({ id: entries.id, number: entries.number });
  const numbers = new Map(old.map(({ id, number }) => [id, number]));
  await orm(sql)
    .delete(terms)
    .where(and(eq(terms.termbaseId, termbaseId), anyOf(terms.number, [...numbers.values()])));
  let next = last ?? 0;
  for (const { id } of revised) if (!numbers.has(id)) numbers.set(id, ++next);

  const write = (
    table: string,
    columns: string,
    rowsOf: (entry: StoredEntry) => CopyValue[][],
  ): Promise<void> => {
    function* rows(): Generator<CopyValue[]> {
      for (const entry of revised)
        for (const row of rowsOf(entry)) yield [termbaseId, numbers.get(entry.id) ?? 0, ...row];
    }
    return copyRows(sql, table, ['termbase_id', 'number', ...columns.split(' ')], rows());
  };
  await write(
    'termbase_entries',
    'id version change_id state review_of fingerprint subject search_text',
    (entry) => {
      const { id, version, state, reviewOf, fingerprint, content } = entry;
      const keys = new Set(
        content.sections.flatMap(({ terms }) => terms.map(({ text }) => `\n${searchKey(text)}`)),
      );
      return [
        [
          id,
          version + 1,
          changeId,
          state,
          reviewOf,
          fingerprint,
          content.subject ?? null,
          [...keys].join(''),
        ],
      ];
    },
  );
  await write('termbase_versions', 'version change_id state content', ({ version, state, content }) => [
    [version + 1, changeId, state, JSON.stringify(content)],
  ]);
  await write('termbase_terms', 'language key status', ({ content }) =>
    content.sections.flatMap(({ language, terms }) =>
      terms.map(({ text, status }) => [language, indexKey(text), status ?? null]),
    ),
  );
}

export async function refuseClashes(sql: Sql, termbaseId: number, conflicts: EntryConflict[]): Promise<void> {
  if (conflicts.length === 0) return;
  const ids = conflicts.map(({ entry }) => entry);
  throw new ClashError(conflicts, (await entriesWithIds(sql, termbaseId, ids)).map(viewOf));
}

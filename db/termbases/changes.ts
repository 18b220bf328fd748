import { and, desc, eq, isNull, lt, ne } from 'drizzle-orm';
import type { VerdictChanges } from '../../core/review/verdict.ts';
import { type Difference, differencesBetween, NO_ENTRY } from '../../core/termbases/differences.ts';
import type { StoredEntry } from '../../core/termbases/stored.ts';
import type { Sql } from '../client.ts';
import { expr, given, orm } from '../query.ts';
import { corpora } from '../schema/corpora.ts';
import { termbaseChanges as changes, termbases, termbaseVersions as versions } from '../schema/termbases.ts';
import { type LoadedEntry, saveEntries } from './entries.ts';
import { replaceVerdicts } from './verdicts.ts';

type Row = typeof changes.$inferSelect;

/** Who writes, and to which termbase. They hold `lockTermbase`. */
export interface Writer {
  sql: Sql;
  termbaseId: number;
  author: string;
}

export interface NewChange
  extends Pick<Row, 'action' | 'summary'>,
    Partial<Pick<Row, 'corpusId' | 'undoes'>> {
  entries: StoredEntry[];
  verdicts?: VerdictChanges;
}

export interface Change extends Omit<Row, 'termbaseId' | 'corpusId' | 'verdicts'> {
  corpus: string | null;
}

export interface ChangeFilter {
  author?: string;
  corpus?: string;
  undoable?: boolean;
}

/** Such as `"heat pump"`, or `12 entries`. */
export function mention(titles: string[], plural: string): string {
  return titles.length === 1 ? `"${titles[0]}"` : `${titles.length.toLocaleString('en')} ${plural}`;
}

/** Records a change to entries and verdicts, so that it can be undone. Returns its id, or null if it is empty. */
export async function saveChange(
  { sql, termbaseId, author }: Writer,
  change: NewChange,
): Promise<number | null> {
  const { entries, verdicts = { before: [], after: [] }, ...heading } = change;
  const hasVerdicts = verdicts.before.length + verdicts.after.length > 0;
  if (entries.length === 0 && !hasVerdicts && !heading.undoes) return null;
  // The transaction may have begun long before its turn came.
  const createdAt = expr`clock_timestamp()`;
  const [{ id }] = await orm(sql)
    .insert(changes)
    .values({ ...heading, termbaseId, author, createdAt, verdicts: hasVerdicts ? verdicts : undefined })
    .returning({ id: changes.id });
  await saveEntries(sql, termbaseId, id, entries);
  await replaceVerdicts(sql, verdicts);
  await orm(sql).update(termbases).set({ updatedAt: createdAt }).where(eq(termbases.id, termbaseId));
  return id;
}

const { id, action, summary, author, createdAt, undoes, undoneBy } = changes;
const columns = { id, action, summary, author, createdAt, undoes, undoneBy, corpus: corpora.name };

/** Latest first. */
export function listChanges(
  sql: Sql,
  termbaseId: number,
  filter: ChangeFilter,
  before: number | undefined,
  limit: number,
): Promise<Change[]> {
  return orm(sql)
    .select(columns)
    .from(changes)
    .leftJoin(corpora, eq(corpora.id, changes.corpusId))
    .where(
      and(
        eq(changes.termbaseId, termbaseId),
        given(before, (last) => lt(id, last)),
        given(filter.author, (name) => eq(author, name)),
        given(filter.corpus, (name) => eq(corpora.name, name)),
        filter.undoable ? and(isNull(undoneBy), ne(action, 'undo')) : undefined,
      ),
    )
    .orderBy(desc(id))
    .limit(limit);
}

/** Latest first. */
export async function historyOf(
  sql: Sql,
  termbaseId: number,
  entry: LoadedEntry,
): Promise<{ version: number; change: Change; differences: (Difference & { entry: string })[] }[]> {
  const rows = await orm(sql)
    .select({ version: versions.version, state: versions.state, content: versions.content, ...columns })
    .from(versions)
    .innerJoin(changes, eq(changes.id, versions.changeId))
    .leftJoin(corpora, eq(corpora.id, changes.corpusId))
    .where(and(eq(versions.termbaseId, termbaseId), eq(versions.number, entry.number)))
    .orderBy(desc(versions.version));
  return rows.map(({ version, state, content, ...change }, i) => {
    const earlier = rows.at(i + 1);
    const differences = differencesBetween(earlier?.content ?? NO_ENTRY, content);
    if (state !== (earlier?.state ?? 'active'))
      differences.push({ field: 'state', before: earlier?.state ?? null, after: state });
    return {
      version,
      change,
      differences: differences.map((difference) => ({ entry: entry.id, ...difference })),
    };
  });
}

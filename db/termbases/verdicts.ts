import { and, eq, getTableColumns, inArray, type SQL } from 'drizzle-orm';
import type { FormVerdict, VerdictChanges } from '../../core/review/verdict.ts';
import type { Sql } from '../client.ts';
import { copyRows } from '../copy.ts';
import { anyOf, expr, integers, orm, subquery, texts } from '../query.ts';
import {
  corpusTermbases,
  termbaseEntries as entries,
  verdicts,
  termbaseVersions as versions,
} from '../schema/termbases.ts';
import { isPresentVersion } from './entries.ts';

export const verdictColumns = {
  ...getTableColumns(verdicts),
  decidedAt: expr`${verdicts.decidedAt}`.mapWith((moment) => new Date(moment).toISOString()),
};

/** For a lateral join: the entry that a verdict names, as it is now. */
export const namedEntry = subquery
  .select({
    state: entries.state,
    content: versions.content,
    termbaseId: entries.termbaseId,
    number: entries.number,
  })
  .from(entries)
  .innerJoin(versions, isPresentVersion)
  .innerJoin(corpusTermbases, eq(corpusTermbases.termbaseId, entries.termbaseId))
  .where(and(eq(corpusTermbases.corpusId, verdicts.corpusId), eq(entries.id, verdicts.entryId)))
  .limit(1)
  .as('named');

/** An acceptance goes with its entry, and a rejection stays. */
export const standingVerdict = expr`case
  when ${verdicts.verdict} = 'accepted' and ${namedEntry.state} in ('deleted', 'withdrawn') then null
  else ${verdicts.verdict} end`;

export function loadVerdicts(sql: Sql, condition: SQL | undefined): Promise<FormVerdict[]> {
  const { corpusId, languages, form, targetForm } = verdicts;
  return orm(sql)
    .select(verdictColumns)
    .from(verdicts)
    .where(condition)
    .orderBy(corpusId, languages, form, targetForm);
}

export function ofTermbase(termbaseId: number): SQL {
  const users = subquery
    .select({ id: corpusTermbases.corpusId })
    .from(corpusTermbases)
    .where(eq(corpusTermbases.termbaseId, termbaseId));
  return inArray(verdicts.corpusId, users);
}

/** Those of any corpus that name one of a termbase's entries. */
export function verdictsNaming(sql: Sql, termbaseId: number, entryIds: string[]): Promise<FormVerdict[]> {
  return loadVerdicts(sql, and(ofTermbase(termbaseId), anyOf(verdicts.entryId, entryIds)));
}

/** The rows that have the same keys as some verdicts. */
export function inPlaceOf(some: FormVerdict[]): SQL {
  const column = (name: 'languages' | 'form' | 'targetForm'): SQL => texts(some.map((one) => one[name]));
  const corpusIds = integers(some.map(({ corpusId }) => corpusId));
  return expr`(${verdicts.corpusId}, ${verdicts.languages}, ${verdicts.form}, ${verdicts.targetForm}) in (
    select * from unnest(${corpusIds}, ${column('languages')}, ${column('form')}, ${column('targetForm')}))`;
}

export async function replaceVerdicts(sql: Sql, { before, after }: VerdictChanges): Promise<void> {
  if (before.length > 0) await orm(sql).delete(verdicts).where(inPlaceOf(before));
  if (after.length === 0) return;
  const properties = Object.keys(verdictColumns) as (keyof FormVerdict)[];
  const names = properties.map((name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
  const rows = after.map((verdict) => properties.map((name) => verdict[name]));
  await copyRows(sql, 'verdicts', names, rows);
}

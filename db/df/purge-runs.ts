import { and, desc, eq, getTableColumns, lt, lte, ne } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import type { Sql } from '../client.ts';
import { expr, given, now, orm, subquery } from '../query.ts';
import { dfSources, purgeRuns, schedules } from '../schema/df-sources.ts';

export const PURGE_STATUSES = purgeRuns.status.enumValues;

export interface PurgeRun {
  id: number;
  jobId: string;
  sourceId: number;
  source: string;
  schedule: string | null;
  tick: Date | null;
  days: number;
  dryRun: boolean;
  status: (typeof PURGE_STATUSES)[number];
  /** In a dry run, how many would be. */
  removed: number;
  startedAt: Date;
  finishedAt: Date | null;
}

export interface PurgeRequest {
  days: number;
  dryRun: boolean;
  schedule?: string;
  tick?: string;
}

const runs = (sql: Sql) =>
  orm(sql)
    .select({ ...getTableColumns(purgeRuns), source: dfSources.name, schedule: schedules.name })
    .from(purgeRuns)
    .innerJoin(dfSources, eq(dfSources.id, purgeRuns.sourceId))
    .leftJoin(schedules, eq(schedules.id, purgeRuns.scheduleId));

/** A job that is retried carries on with its first run. */
export async function startPurgeRun(
  sql: Sql,
  jobId: string,
  sourceId: number,
  request: PurgeRequest,
): Promise<void> {
  const { days, dryRun } = request;
  const scheduleId = given(
    request.schedule,
    (name) => expr`${subquery.select({ id: schedules.id }).from(schedules).where(eq(schedules.name, name))}`,
  );
  const tick = given(request.tick, (time) => expr`${time}::text::timestamptz`);
  await orm(sql)
    .insert(purgeRuns)
    .values({ jobId, sourceId, scheduleId, tick, days, dryRun })
    .onConflictDoUpdate({
      target: purgeRuns.jobId,
      set: { status: 'running', finishedAt: null, removed: dryRun ? 0 : undefined },
    });
}

export async function purgeRunOf(sql: Sql, jobId: string): Promise<PurgeRun> {
  const [run] = await runs(sql).where(eq(purgeRuns.jobId, jobId));
  if (!run) throw new NotFoundError('the DF source was deleted');
  return run;
}

export async function addRemoved(sql: Sql, jobId: string, count: number): Promise<void> {
  await orm(sql)
    .update(purgeRuns)
    .set({ removed: expr`${purgeRuns.removed} + ${count}` })
    .where(eq(purgeRuns.jobId, jobId));
}

export async function endPurgeRun(sql: Sql, jobId: string, status: PurgeRun['status']): Promise<void> {
  await orm(sql)
    .update(purgeRuns)
    .set({ status, finishedAt: now })
    .where(and(eq(purgeRuns.jobId, jobId), ne(purgeRuns.status, 'completed')));
}

/** Newest first. */
export async function listPurgeRuns(
  sql: Sql,
  of: { sourceId: number } | { scheduleId: number },
  limit: number,
  before = 2 ** 31 - 1,
): Promise<PurgeRun[]> {
  const owner =
    'sourceId' in of ? eq(purgeRuns.sourceId, of.sourceId) : eq(purgeRuns.scheduleId, of.scheduleId);
  return runs(sql)
    .where(and(owner, lt(purgeRuns.id, before)))
    .orderBy(desc(purgeRuns.id))
    .limit(limit);
}

/** Keeps a source's history from growing without end. */
export async function trimPurgeRuns(sql: Sql, sourceId: number, kept: number): Promise<void> {
  const ofSource = eq(purgeRuns.sourceId, sourceId);
  const newestDropped = subquery
    .select({ id: purgeRuns.id })
    .from(purgeRuns)
    .where(ofSource)
    .orderBy(desc(purgeRuns.id))
    .offset(kept)
    .limit(1);
  await orm(sql)
    .delete(purgeRuns)
    .where(and(ofSource, ne(purgeRuns.status, 'running'), lte(purgeRuns.id, newestDropped)));
}

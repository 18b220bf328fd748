import { and, eq, getTableColumns, gt } from 'drizzle-orm';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';
import { expr, orm } from '../query.ts';
import { dfSources, schedules } from '../schema/df-sources.ts';
import { jobIsActive, jobs } from '../schema/jobs.ts';

export interface ScheduleSettings {
  days: number;
  cron: string;
  timeZone: string;
  dryRun: boolean;
  enabled: boolean;
  nextRunAt: Date;
}

export interface Schedule extends ScheduleSettings {
  id: number;
  name: string;
  source: string;
  createdAt: Date;
}

const withSources = (sql: Sql) =>
  orm(sql)
    .select({ ...getTableColumns(schedules), source: dfSources.name })
    .from(schedules)
    .innerJoin(dfSources, eq(dfSources.id, schedules.sourceId));

export async function createSchedule(
  sql: Sql,
  name: string,
  sourceId: number,
  settings: ScheduleSettings,
): Promise<void> {
  const { days, cron, timeZone, dryRun, enabled, nextRunAt } = settings;
  const { count } = await orm(sql)
    .insert(schedules)
    .values({ name, sourceId, days, cron, timeZone, dryRun, enabled, nextRunAt })
    .onConflictDoNothing({ target: schedules.name });
  if (count === 0) throw new ConflictError(`a schedule named "${name}" exists already`);
}

export async function changeSchedule(sql: Sql, id: number, settings: ScheduleSettings): Promise<void> {
  const { days, cron, timeZone, dryRun, enabled, nextRunAt } = settings;
  await orm(sql)
    .update(schedules)
    .set({ days, cron, timeZone, dryRun, enabled, nextRunAt })
    .where(eq(schedules.id, id));
}

export async function scheduleNamed(sql: Sql, name: string): Promise<Schedule> {
  const [schedule] = await withSources(sql).where(eq(schedules.name, name));
  if (!schedule) throw new NotFoundError(`there is no schedule named "${name}"`);
  return schedule;
}

export async function listSchedules(sql: Sql, after: string, limit: number): Promise<Schedule[]> {
  return withSources(sql)
    .where(gt(schedules.name, storable(after)))
    .orderBy(schedules.name)
    .limit(limit);
}

export async function enabledSchedules(sql: Sql): Promise<Schedule[]> {
  return withSources(sql).where(eq(schedules.enabled, true));
}

/** Moves on from the tick that the schedule was read with, unless another process has. */
export async function passTick(sql: Sql, schedule: Schedule, nextRunAt: Date): Promise<void> {
  await orm(sql)
    .update(schedules)
    .set({ nextRunAt })
    .where(and(eq(schedules.id, schedule.id), eq(schedules.nextRunAt, schedule.nextRunAt)));
}

export async function hasActivePurge(sql: Sql, schedule: Schedule): Promise<boolean> {
  const active = await orm(sql)
    .select({ id: jobs.id })
    .from(jobs)
    .where(
      and(jobIsActive, eq(jobs.type, 'df-purge'), eq(expr`${jobs.options} ->> 'schedule'`, schedule.name)),
    );
  return active.length > 0;
}

export async function deleteSchedule(sql: Sql, id: number): Promise<void> {
  await orm(sql).delete(schedules).where(eq(schedules.id, id));
}

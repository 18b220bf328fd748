import { ConflictError, NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import type { Sql } from '../client.ts';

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

const schedules = (sql: Sql) => sql`
  select schedules.*, df_sources.name as source from schedules join df_sources on df_sources.id = source_id`;

export async function createSchedule(
  sql: Sql,
  name: string,
  sourceId: number,
  settings: ScheduleSettings,
): Promise<void> {
  const { days, cron, timeZone, dryRun, enabled, nextRunAt } = settings;
  const { count } = await sql`
    insert into schedules (name, source_id, days, cron, time_zone, dry_run, enabled, next_run_at)
    values (${name}, ${sourceId}, ${days}, ${cron}, ${timeZone}, ${dryRun}, ${enabled}, ${nextRunAt})
    on conflict (name) do nothing`;
  if (count === 0) throw new ConflictError(`a schedule named "${name}" exists already`);
}

export async function changeSchedule(sql: Sql, id: number, settings: ScheduleSettings): Promise<void> {
  const { days, cron, timeZone, dryRun, enabled, nextRunAt } = settings;
  await sql`
    update schedules
    set days = ${days}, cron = ${cron}, time_zone = ${timeZone}, dry_run = ${dryRun}, enabled = ${enabled},
      next_run_at = ${nextRunAt}
    where id = ${id}`;
}

export async function scheduleNamed(sql: Sql, name: string): Promise<Schedule> {
  const [schedule] = await sql<Schedule[]>`${schedules(sql)} where schedules.name = ${name}`;
  if (!schedule) throw new NotFoundError(`there is no schedule named "${name}"`);
  return schedule;
}

export function listSchedules(sql: Sql, after: string, limit: number): Promise<Schedule[]> {
  return sql<Schedule[]>`
    ${schedules(sql)} where schedules.name > ${storable(after)} order by schedules.name limit ${limit}`;
}

export function enabledSchedules(sql: Sql): Promise<Schedule[]> {
  return sql<Schedule[]>`${schedules(sql)} where enabled`;
}

/** Moves on from the tick that the schedule was read with, unless another process has. */
export async function passTick(sql: Sql, schedule: Schedule, nextRunAt: Date): Promise<void> {
  await sql`
    update schedules set next_run_at = ${nextRunAt} where id = ${schedule.id} and next_run_at = ${schedule.nextRunAt}`;
}

export async function hasActivePurge(sql: Sql, schedule: Schedule): Promise<boolean> {
  const active = await sql`
    select from jobs
    where status in ('queued', 'running') and type = 'df-purge' and options ->> 'schedule' = ${schedule.name}`;
  return active.count > 0;
}

export async function deleteSchedule(sql: Sql, id: number): Promise<void> {
  await sql`delete from schedules where id = ${id}`;
}

import { NotFoundError } from '../../core/errors.ts';
import type { Sql } from '../client.ts';

export const PURGE_STATUSES = ['running', 'completed', 'stopped'] as const;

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

const runs = (sql: Sql) => sql`
  select run.*, df_sources.name as source, schedules.name as schedule
  from purge_runs run
  join df_sources on df_sources.id = run.source_id
  left join schedules on schedules.id = run.schedule_id`;

/** A job that is retried carries on with its first run. */
export async function startPurgeRun(
  sql: Sql,
  jobId: string,
  sourceId: number,
  request: PurgeRequest,
): Promise<void> {
  await sql`
    insert into purge_runs (job_id, source_id, schedule_id, tick, days, dry_run)
    values (${jobId}, ${sourceId}, (select id from schedules where name = ${request.schedule ?? null}),
      ${request.tick ?? null}::text::timestamptz, ${request.days}, ${request.dryRun})
    on conflict (job_id) do update
    set status = 'running', finished_at = null, removed = case when excluded.dry_run then 0 else purge_runs.removed end`;
}

export async function purgeRunOf(sql: Sql, jobId: string): Promise<PurgeRun> {
  const [run] = await sql<PurgeRun[]>`${runs(sql)} where job_id = ${jobId}`;
  if (!run) throw new NotFoundError('the DF source was deleted');
  return run;
}

export async function addRemoved(sql: Sql, jobId: string, count: number): Promise<void> {
  await sql`update purge_runs set removed = removed + ${count} where job_id = ${jobId}`;
}

export async function endPurgeRun(sql: Sql, jobId: string, status: PurgeRun['status']): Promise<void> {
  await sql`
    update purge_runs set status = ${status}, finished_at = now() where job_id = ${jobId} and status <> 'completed'`;
}

/** Newest first. */
export function listPurgeRuns(
  sql: Sql,
  of: { sourceId: number } | { scheduleId: number },
  limit: number,
  before = 2 ** 31 - 1,
): Promise<PurgeRun[]> {
  const owner =
    'sourceId' in of ? sql`run.source_id = ${of.sourceId}` : sql`run.schedule_id = ${of.scheduleId}`;
  return sql<
    PurgeRun[]
  >`${runs(sql)} where ${owner} and run.id < ${before} order by run.id desc limit ${limit}`;
}

/** Keeps a source's history from growing without end. */
export async function trimPurgeRuns(sql: Sql, sourceId: number, kept: number): Promise<void> {
  await sql`
    delete from purge_runs where source_id = ${sourceId} and status <> 'running'
      and id <= (select id from purge_runs where source_id = ${sourceId} order by id desc offset ${kept} limit 1)`;
}

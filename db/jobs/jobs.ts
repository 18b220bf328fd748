import { NotFoundError } from '../../core/errors.ts';
import { storable } from '../../storage/codecs/storable.ts';
import { json, type Sql, takeLock } from '../client.ts';

export const JOB_STATUSES = ['queued', 'running', 'completed', 'failed', 'cancelled'] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export const JOB_CHANNEL = 'termloom_jobs';

export interface StageOutline {
  name: string;
  queue: string;
  weight: number;
}

export interface Job {
  id: string;
  sequence: number;
  type: string;
  corpusId: number | null;
  options: unknown;
  status: JobStatus;
  ownerId: string | null;
  stages: StageOutline[];
  /** An index into `stages`; -1 before the first. */
  stage: number;
  flowId: string | null;
  result: unknown;
  error: string | null;
  createdAt: Date;
  startedAt: Date | null;
  finishedAt: Date | null;
}

export type NewJob = Pick<Job, 'type' | 'corpusId' | 'options' | 'ownerId' | 'stages'> & {
  idempotencyKey?: string;
};

export interface JobWarning {
  file: string | null;
  message: string;
}

export interface JobFilter {
  corpusId?: number;
  status?: JobStatus;
  type?: string;
}

export function isActive(job: { status: JobStatus }): boolean {
  return job.status === 'queued' || job.status === 'running';
}

/** Returns the earlier job instead when the idempotency key is known. */
export async function insertJob(sql: Sql, job: NewJob): Promise<Job> {
  const [row] = await sql<Job[]>`
    insert into jobs (type, corpus_id, options, owner_id, stages, idempotency_key)
    values (${job.type}, ${job.corpusId}, ${json(sql, job.options)}, ${job.ownerId}, ${json(sql, job.stages)},
      ${job.idempotencyKey ?? null})
    on conflict (idempotency_key) do update set idempotency_key = excluded.idempotency_key
    returning *`;
  return row;
}

export async function jobById(sql: Sql, id: string): Promise<Job> {
  const [job] = await sql<Job[]>`select * from jobs where id = ${id}`;
  if (!job) throw new NotFoundError(`there is no job ${id}`);
  return job;
}

/** Whoever changes a job holds this lock. It does not wait for running tasks, only for committing ones. */
export async function lockJob(sql: Sql, id: string): Promise<Job | undefined> {
  const [job] = await sql<Job[]>`select * from jobs where id = ${id} for no key update`;
  return job;
}

/** Newest first. */
export function listJobs(
  sql: Sql,
  filter: JobFilter,
  before: number | undefined,
  limit: number,
): Promise<Job[]> {
  return sql<Job[]>`
    select * from jobs
    where true
      ${before === undefined ? sql`` : sql`and sequence < ${before}`}
      ${filter.corpusId === undefined ? sql`` : sql`and corpus_id = ${filter.corpusId}`}
      ${filter.status === undefined ? sql`` : sql`and status = ${filter.status}`}
      ${filter.type === undefined ? sql`` : sql`and type = ${filter.type}`}
    order by sequence desc limit ${limit}`;
}

export function activeJobs(sql: Sql): Promise<Pick<Job, 'id' | 'corpusId' | 'ownerId' | 'status'>[]> {
  return sql<Job[]>`
    select id, corpus_id, owner_id, status from jobs where status in ('queued', 'running') order by sequence`;
}

export async function countActiveJobs(sql: Sql): Promise<number> {
  const [{ count }] = await sql<
    { count: number }[]
  >`select count(*) from jobs where status in ('queued', 'running')`;
  return count;
}

/** The job that has the corpus, or is next to get it. A lock on the corpus keeps two from starting together. */
export async function jobWithTurn(sql: Sql, corpusId: number): Promise<string | undefined> {
  await takeLock(sql, 'termloom corpus', corpusId);
  const [job] = await sql<{ id: string }[]>`
    select id from jobs where corpus_id = ${corpusId} and status in ('queued', 'running')
    order by status = 'running' desc, sequence limit 1`;
  return job?.id;
}

export async function orphanedJobs(sql: Sql): Promise<string[]> {
  const rows = await sql<{ id: string }[]>`
    select id from jobs
    where status in ('queued', 'running') and owner_id is not null
      and not exists (select from processes where id = jobs.owner_id)`;
  return rows.map((row) => row.id);
}

export async function enterStage(sql: Sql, id: string, stage: number): Promise<void> {
  await sql`
    update jobs set status = 'running', stage = ${stage}, flow_id = null, started_at = coalesce(started_at, now())
    where id = ${id}`;
  await announce(sql, id);
}

export async function setFlow(sql: Sql, id: string, flowId: string): Promise<void> {
  await sql`update jobs set flow_id = ${flowId} where id = ${id}`;
}

export type JobEnding =
  { status: 'completed'; result: unknown } | { status: 'failed'; error: string } | { status: 'cancelled' };

export async function recordEnding(sql: Sql, id: string, ending: JobEnding): Promise<void> {
  await sql`
    update jobs
    set status = ${ending.status}, finished_at = clock_timestamp(), flow_id = null,
      result = ${json(sql, ending.status === 'completed' ? ending.result : null)},
      error = ${ending.status === 'failed' ? storable(ending.error) : null}
    where id = ${id}`;
  await announce(sql, id);
}

/** Puts an ended job back as it was submitted, at the end of its corpus's line. */
export async function requeueJob(sql: Sql, id: string, ownerId: string | null): Promise<void> {
  await sql`delete from tasks where job_id = ${id}`;
  await sql`delete from job_warnings where job_id = ${id}`;
  await sql`delete from blobs where job_id = ${id}`;
  await sql`
    update jobs
    set status = 'queued', sequence = default, owner_id = ${ownerId}, stage = -1, error = null,
      started_at = null, finished_at = null
    where id = ${id}`;
  await announce(sql, id);
}

export async function addWarnings(sql: Sql, id: string, warnings: JobWarning[]): Promise<void> {
  if (warnings.length === 0) return;
  const files = warnings.map((warning) => warning.file && storable(warning.file));
  const messages = warnings.map((warning) => storable(warning.message));
  await sql`
    insert into job_warnings (job_id, file, message) select ${id}, * from unnest(${files}::text[], ${messages}::text[])`;
}

export function warningsOf(sql: Sql, ids: string[]): Promise<(JobWarning & { jobId: string })[]> {
  return sql<(JobWarning & { jobId: string })[]>`
    select distinct file collate "C", message collate "C", job_id from job_warnings
    where job_id = any(${ids}::uuid[]) order by 1 nulls first, 2`;
}

export async function deleteOldJobs(sql: Sql, days: number): Promise<void> {
  await sql`delete from jobs where finished_at < now() - make_interval(days => ${days})`;
}

/** Tells listeners, at commit, that the job has changed. */
export async function announce(sql: Sql, id: string): Promise<void> {
  await sql`select pg_notify(${JOB_CHANNEL}, ${id})`;
}

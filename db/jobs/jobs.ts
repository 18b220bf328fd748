import { and, count, desc, eq, isNotNull, lt, not } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import type { JobWarning } from '../../core/job-warning.ts';
import { storable } from '../../storage/codecs/storable.ts';
import { type Sql, takeLock } from '../client.ts';
import { anyOf, anyRow, byCodePoint, excluded, expr, given, orm } from '../query.ts';
import { blobs } from '../schema/blobs.ts';
import { jobIsActive, jobs, jobWarnings, type StageOutline, tasks } from '../schema/jobs.ts';
import { processes } from '../schema/processes.ts';

export const JOB_STATUSES = jobs.status.enumValues;
export type JobStatus = (typeof JOB_STATUSES)[number];

export const JOB_CHANNEL = 'termloom_jobs';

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
  const { type, corpusId, options, ownerId, stages, idempotencyKey } = job;
  const [row] = await orm(sql)
    .insert(jobs)
    .values({ type, corpusId, options, ownerId, stages, idempotencyKey })
    .onConflictDoUpdate({
      target: jobs.idempotencyKey,
      set: { idempotencyKey: excluded(jobs.idempotencyKey) },
    })
    .returning();
  return row;
}

export async function jobById(sql: Sql, id: string): Promise<Job> {
  const [job] = await orm(sql).select().from(jobs).where(eq(jobs.id, id));
  if (!job) throw new NotFoundError(`there is no job ${id}`);
  return job;
}

/** Whoever changes a job holds this lock. It does not wait for running tasks, only for committing ones. */
export async function lockJob(sql: Sql, id: string): Promise<Job | undefined> {
  const [job] = await orm(sql).select().from(jobs).where(eq(jobs.id, id)).for('no key update');
  return job;
}

/** Newest first. */
export async function listJobs(
  sql: Sql,
  filter: JobFilter,
  before: number | undefined,
  limit: number,
): Promise<Job[]> {
  return orm(sql)
    .select()
    .from(jobs)
    .where(
      and(
        given(before, (sequence) => lt(jobs.sequence, sequence)),
        given(filter.corpusId, (id) => eq(jobs.corpusId, id)),
        given(filter.status, (status) => eq(jobs.status, status)),
        given(filter.type, (type) => eq(jobs.type, type)),
      ),
    )
    .orderBy(desc(jobs.sequence))
    .limit(limit);
}

export async function activeJobs(sql: Sql): Promise<Pick<Job, 'id' | 'corpusId' | 'ownerId' | 'status'>[]> {
  const { id, corpusId, ownerId, status } = jobs;
  return orm(sql)
    .select({ id, corpusId, ownerId, status })
    .from(jobs)
    .where(jobIsActive)
    .orderBy(jobs.sequence);
}

export async function countActiveJobs(sql: Sql): Promise<number> {
  const [{ active }] = await orm(sql).select({ active: count() }).from(jobs).where(jobIsActive);
  return active;
}

/** The job that has the corpus, or is next to get it. A lock on the corpus keeps two from starting together. */
export async function jobWithTurn(sql: Sql, corpusId: number): Promise<string | undefined> {
  await takeLock(sql, 'termloom corpus', corpusId);
  const [job] = await orm(sql)
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(eq(jobs.corpusId, corpusId), jobIsActive))
    .orderBy(desc(eq(jobs.status, 'running')), jobs.sequence)
    .limit(1);
  return job?.id;
}

export async function orphanedJobs(sql: Sql): Promise<string[]> {
  const rows = await orm(sql)
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(jobIsActive, isNotNull(jobs.ownerId), not(anyRow(processes, eq(processes.id, jobs.ownerId)))));
  return rows.map((row) => row.id);
}

export async function enterStage(sql: Sql, id: string, stage: number): Promise<void> {
  await orm(sql)
    .update(jobs)
    .set({ status: 'running', stage, flowId: null, startedAt: expr`coalesce(${jobs.startedAt}, now())` })
    .where(eq(jobs.id, id));
  await announce(sql, id);
}

export async function setFlow(sql: Sql, id: string, flowId: string): Promise<void> {
  await orm(sql).update(jobs).set({ flowId }).where(eq(jobs.id, id));
}

export type JobEnding =
  { status: 'completed'; result: unknown } | { status: 'failed'; error: string } | { status: 'cancelled' };

export async function recordEnding(sql: Sql, id: string, ending: JobEnding): Promise<void> {
  await orm(sql)
    .update(jobs)
    .set({
      status: ending.status,
      finishedAt: expr`clock_timestamp()`,
      flowId: null,
      result: ending.status === 'completed' ? (ending.result ?? null) : null,
      error: ending.status === 'failed' ? storable(ending.error) : null,
    })
    .where(eq(jobs.id, id));
  await announce(sql, id);
}

async function forgetWork(sql: Sql, id: string): Promise<void> {
  await orm(sql).delete(tasks).where(eq(tasks.jobId, id));
  await orm(sql).delete(jobWarnings).where(eq(jobWarnings.jobId, id));
  await orm(sql).delete(blobs).where(eq(blobs.jobId, id));
}

/** Takes an active job back to before its first stage. It keeps its turn. */
export async function restartJob(
  sql: Sql,
  id: string,
  options: unknown,
  stages: StageOutline[],
): Promise<void> {
  await forgetWork(sql, id);
  await orm(sql).update(jobs).set({ options, stages, stage: -1, flowId: null }).where(eq(jobs.id, id));
}

/** Puts an ended job back as it was submitted, at the end of its corpus's line. */
export async function requeueJob(sql: Sql, id: string, ownerId: string | null): Promise<void> {
  await forgetWork(sql, id);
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

export async function warningsOf(sql: Sql, ids: string[]): Promise<(JobWarning & { jobId: string })[]> {
  const file = byCodePoint(jobWarnings.file).mapWith((name): string | null => String(name));
  const message = byCodePoint(jobWarnings.message).mapWith(String);
  return orm(sql)
    .selectDistinct({ file, message, jobId: jobWarnings.jobId })
    .from(jobWarnings)
    .where(anyOf(jobWarnings.jobId, ids))
    .orderBy(expr`${file} nulls first`, message);
}

export async function deleteOldJobs(sql: Sql, days: number): Promise<void> {
  await orm(sql)
    .delete(jobs)
    .where(lt(jobs.finishedAt, expr`now() - make_interval(days => ${days})`));
}

/** Tells listeners, at commit, that the job has changed. */
async function announce(sql: Sql, id: string): Promise<void> {
  await sql`select pg_notify(${JOB_CHANNEL}, ${id})`;
}

import { and, count, desc, eq, not } from 'drizzle-orm';
import type { Fragment } from 'postgres';
import { json, type Sql } from '../client.ts';
import { anyOf, countWhere, expr, orm } from '../query.ts';
import { jobs, tasks } from '../schema/jobs.ts';

export interface Task {
  id: number;
  jobId: string;
  stage: number;
  stageName: string;
  queue: string;
  ordinal: number;
  input: unknown;
  starts: number;
  failures: number;
  culprits: number[];
}

export interface StageCount {
  jobId: string;
  stage: number;
  done: number;
  total: number;
}

export async function insertTasks(sql: Sql, jobId: string, stage: number, inputs: unknown[]): Promise<void> {
  await sql`
    insert into tasks (job_id, stage, ordinal, input)
    select ${jobId}, ${stage}, ordinality - 1, value from json_array_elements(${json(sql, inputs)}) with ordinality`;
}

export async function pendingTasks(
  sql: Sql,
  jobId: string,
): Promise<Pick<Task, 'id' | 'stage' | 'ordinal'>[]> {
  return orm(sql)
    .select({ id: tasks.id, stage: tasks.stage, ordinal: tasks.ordinal })
    .from(tasks)
    .where(and(eq(tasks.jobId, jobId), not(tasks.done)))
    .orderBy(desc(tasks.stage), tasks.ordinal);
}

export async function taskOutputs<Output>(sql: Sql, jobId: string, stage: number): Promise<Output[]> {
  const rows = await orm(sql)
    .select({ output: tasks.output })
    .from(tasks)
    .where(and(eq(tasks.jobId, jobId), eq(tasks.stage, stage), tasks.done))
    .orderBy(tasks.ordinal);
  return rows.map((row) => row.output as Output);
}

export async function countTasks(sql: Sql, jobIds: string[]): Promise<StageCount[]> {
  return orm(sql)
    .select({ jobId: tasks.jobId, stage: tasks.stage, done: countWhere(tasks.done), total: count() })
    .from(tasks)
    .where(anyOf(tasks.jobId, jobIds))
    .groupBy(tasks.jobId, tasks.stage);
}

/** The task, unless it is done or its job has ended. */
export async function wantedTask(sql: Sql, id: number): Promise<Task | undefined> {
  const [row] = await orm(sql)
    .select({ task: tasks, stages: jobs.stages })
    .from(tasks)
    .innerJoin(jobs, eq(jobs.id, tasks.jobId))
    .where(and(eq(tasks.id, id), not(tasks.done), eq(jobs.status, 'running')));
  if (!row) return undefined;
  const { name, queue } = row.stages[row.task.stage];
  return { ...row.task, stageName: name, queue };
}

/** Ends the transaction of a task's earlier holder: a frozen or dead one could keep its locks for long. */
export async function cutOffTask(sql: Sql, task: Task): Promise<void> {
  await sql`
    select pg_terminate_backend(pid) from pg_stat_activity
    where application_name = ${connectionName(task.jobId, task.id)} and ${isInThisInstallation(sql)}`;
}

export async function startTask(sql: Sql, task: Task): Promise<void> {
  // The sub-select makes this one statement commit without waiting for the disk.
  const first = await sql`
    update tasks set starts = 1 from (select set_config('synchronous_commit', 'off', true)) lazily
    where id = ${task.id} and starts = 0 and culprits = '{}'`;
  if (first.count === 1) return;
  await cutOffTask(sql, task);
  await orm(sql)
    .update(tasks)
    .set({ starts: expr`${tasks.starts} + 1` })
    .where(eq(tasks.id, task.id));
}

/** Names the transaction after its task, so that it can be found and cut off. */
export async function labelTransaction(sql: Sql, task: Task): Promise<void> {
  await sql`select set_config('application_name', ${connectionName(task.jobId, task.id)}, true)`;
}

export async function cutOffTasks(sql: Sql, jobId: string): Promise<void> {
  // Within a transaction, Postgres would show the connections as they were at the first look.
  await sql`select pg_stat_clear_snapshot()`;
  await sql`
    select pg_terminate_backend(pid) from pg_stat_activity
    where starts_with(application_name, ${connectionName(jobId, '')}) and ${isInThisInstallation(sql)}`;
}

export async function isAnyTaskRunning(sql: Sql): Promise<boolean> {
  const running = await sql`
    select from pg_stat_activity
    where application_name ~ ${`^${connectionName('[0-9a-f-]{36}', '')}`} and datname = current_database() limit 1`;
  return running.count > 0;
}

/** False if another holder came first or the job has ended; the caller must then roll back. */
export async function completeTask(sql: Sql, task: Task, output: unknown, seconds: number): Promise<boolean> {
  const running = await orm(sql)
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(eq(jobs.id, task.jobId), eq(jobs.status, 'running')))
    .for('share');
  if (running.length === 0) return false;
  const updated = await orm(sql)
    .update(tasks)
    .set({ done: true, output, seconds })
    .where(and(eq(tasks.id, task.id), not(tasks.done)));
  return updated.count === 1;
}

export async function recordFailure(sql: Sql, id: number): Promise<void> {
  await orm(sql)
    .update(tasks)
    .set({ failures: expr`${tasks.failures} + 1` })
    .where(eq(tasks.id, id));
}

/** The next run leaves the culprit out, so it starts with a clean record. */
export async function recordCulprit(sql: Sql, id: number, culprit: number): Promise<void> {
  await orm(sql)
    .update(tasks)
    .set({ culprits: expr`${tasks.culprits} || ${culprit}::int`, starts: 0 })
    .where(eq(tasks.id, id));
}

/** A copy of the installation in another schema has the same job ids, but its tasks have read another table. */
function isInThisInstallation(sql: Sql): Fragment {
  return sql`datname = current_database() and pid in (select pid from pg_locks where relation = 'tasks'::regclass)`;
}

function connectionName(jobId: string, taskId: number | ''): string {
  return `termloom ${jobId} ${taskId}`;
}

import type { Fragment } from 'postgres';
import { json, type Sql } from '../client.ts';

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

export function pendingTasks(
  sql: Sql,
  jobId: string,
  stage: number,
): Promise<Pick<Task, 'id' | 'ordinal'>[]> {
  return sql<Task[]>`
    select id, ordinal from tasks where job_id = ${jobId} and stage = ${stage} and not done order by ordinal`;
}

export async function taskOutputs<Output>(sql: Sql, jobId: string, stage: number): Promise<Output[]> {
  const rows = await sql<{ output: Output }[]>`
    select output from tasks where job_id = ${jobId} and stage = ${stage} and done order by ordinal`;
  return rows.map((row) => row.output);
}

export function countTasks(sql: Sql, jobIds: string[]): Promise<StageCount[]> {
  return sql<StageCount[]>`
    select job_id, stage, count(*) filter (where done) as done, count(*) as total
    from tasks where job_id = any(${jobIds}::uuid[]) group by job_id, stage`;
}

/** The task, unless it is done or its job has ended. */
export async function wantedTask(sql: Sql, id: number): Promise<Task | undefined> {
  const [task] = await sql<Task[]>`
    select tasks.*, stages -> tasks.stage ->> 'name' as stage_name, stages -> tasks.stage ->> 'queue' as queue
    from tasks join jobs on jobs.id = job_id
    where tasks.id = ${id} and not done and status = 'running'`;
  return task;
}

/** Ends the transaction of a task's earlier holder: a frozen or dead one could keep its locks for long. */
export async function cutOffTask(sql: Sql, task: Task): Promise<void> {
  await sql`
    select pg_terminate_backend(pid) from pg_stat_activity
    where application_name = ${connectionName(task.jobId, task.id)} and ${isInThisInstallation(sql)}`;
}

export async function startTask(sql: Sql, task: Task): Promise<void> {
  await cutOffTask(sql, task);
  await sql`update tasks set starts = starts + 1 where id = ${task.id}`;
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
  const running = await sql`select from jobs where id = ${task.jobId} and status = 'running' for share`;
  if (running.count === 0) return false;
  const { count } = await sql`
    update tasks set done = true, output = ${json(sql, output)}, seconds = ${seconds} where id = ${task.id} and not done`;
  return count === 1;
}

export async function recordFailure(sql: Sql, id: number): Promise<void> {
  await sql`update tasks set failures = failures + 1 where id = ${id}`;
}

/** The next run leaves the culprit out, so it starts with a clean record. */
export async function recordCulprit(sql: Sql, id: number, culprit: number): Promise<void> {
  await sql`update tasks set culprits = culprits || ${culprit}::int, starts = 0 where id = ${id}`;
}

/** A copy of the installation in another schema has the same job ids, but its tasks have read another table. */
function isInThisInstallation(sql: Sql): Fragment {
  return sql`datname = current_database() and pid in (select pid from pg_locks where relation = 'tasks'::regclass)`;
}

function connectionName(jobId: string, taskId: number | ''): string {
  return `termloom ${jobId} ${taskId}`;
}

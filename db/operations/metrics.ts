import { and, count, eq, isNull, not } from 'drizzle-orm';
import type { Sql } from '../client.ts';
import { expr, orm } from '../query.ts';
import { jobIsActive, jobs, tasks } from '../schema/jobs.ts';
import { taskTotals as totals } from '../schema/processes.ts';

export interface TaskTotal {
  queue: string;
  outcome: string;
  tasks: number;
  seconds: number;
  tokens: number;
}

export interface QueueDepth {
  queue: string;
  /** Tasks that are waiting or running. */
  depth: number;
  oldestSeconds: number;
}

export async function addToTotals(sql: Sql, task: Omit<TaskTotal, 'tasks'>): Promise<void> {
  // The sub-select makes this one statement commit without waiting for the disk.
  await sql`
    insert into task_totals as totals (queue, outcome, tasks, seconds, tokens)
    select ${task.queue}, ${task.outcome}, 1, ${task.seconds}, ${task.tokens}
    from (select set_config('synchronous_commit', 'off', true)) lazily
    on conflict (queue, outcome) do update
    set tasks = totals.tasks + 1, seconds = totals.seconds + excluded.seconds, tokens = totals.tokens + excluded.tokens`;
}

export async function taskTotals(sql: Sql): Promise<TaskTotal[]> {
  return orm(sql).select().from(totals).orderBy(totals.queue, totals.outcome);
}

/** The work for shared workers: a command's own jobs are left out. */
export async function queueDepths(sql: Sql): Promise<QueueDepth[]> {
  const queue = expr`${jobs.stages} -> ${tasks.stage} ->> 'queue'`.mapWith(String);
  const oldestSeconds = expr`extract(epoch from now() - min(${tasks.createdAt}))`.mapWith(Number);
  return orm(sql)
    .select({ queue, depth: count(), oldestSeconds })
    .from(jobs)
    .innerJoin(tasks, eq(tasks.jobId, jobs.id))
    .where(and(jobIsActive, eq(jobs.status, 'running'), isNull(jobs.ownerId), not(tasks.done)))
    .groupBy(queue);
}

export async function jobCounts(sql: Sql): Promise<{ status: string; jobs: number }[]> {
  return orm(sql).select({ status: jobs.status, jobs: count() }).from(jobs).groupBy(jobs.status);
}

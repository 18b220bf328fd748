import type { Sql } from '../client.ts';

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

export function taskTotals(sql: Sql): Promise<TaskTotal[]> {
  return sql<TaskTotal[]>`select * from task_totals order by queue, outcome`;
}

/** The work for shared workers: a command's own jobs are left out. */
export function queueDepths(sql: Sql): Promise<QueueDepth[]> {
  return sql<QueueDepth[]>`
    select stages -> jobs.stage ->> 'queue' as queue, count(*) as depth,
      extract(epoch from now() - min(tasks.created_at))::float8 as oldest_seconds
    from jobs join tasks on job_id = jobs.id and tasks.stage = jobs.stage
    where status = 'running' and owner_id is null and not done
    group by 1`;
}

export function jobCounts(sql: Sql): Promise<{ status: string; jobs: number }[]> {
  return sql<{ status: string; jobs: number }[]>`select status, count(*) as jobs from jobs group by status`;
}

import { Counter, Gauge, Registry } from 'prom-client';
import type { Sql } from '../../../db/client.ts';
import { JOB_STATUSES } from '../../../db/jobs/jobs.ts';
import { jobCounts, taskTotals } from '../../../db/operations/metrics.ts';

interface QueueState {
  name: string;
  depth: number;
  oldestSeconds: number;
  workers: number;
}

/** Every figure comes from Postgres, so any server gives the whole cluster's, and workers need no port. */
export async function clusterMetrics(sql: Sql, queues: QueueState[]): Promise<Registry> {
  const registry = new Registry();
  const metric = (name: string, help: string, ...labelNames: string[]) => ({
    name: `termloom_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const depth = new Gauge(metric('queue_depth', 'Tasks waiting or running.', 'queue'));
  const age = new Gauge(metric('queue_oldest_seconds', 'Age of the oldest unfinished task.', 'queue'));
  const workers = new Gauge(metric('queue_workers', 'Worker processes serving the queue.', 'queue'));
  const jobs = new Gauge(metric('jobs', 'Jobs on record.', 'status'));
  const tasks = new Counter(metric('tasks_total', 'Tasks done.', 'queue'));
  const seconds = new Counter(metric('task_seconds_total', 'Time spent in tasks that were done.', 'queue'));
  const failures = new Counter(
    metric('task_failures_total', 'Runs of tasks that did not finish.', 'queue', 'cause'),
  );
  const tokens = new Counter(metric('tokens_total', 'Tokens indexed.'));

  for (const queue of queues) {
    depth.labels(queue.name).set(queue.depth);
    age.labels(queue.name).set(queue.oldestSeconds);
    workers.labels(queue.name).set(queue.workers);
    tasks.labels(queue.name).inc(0);
    seconds.labels(queue.name).inc(0);
  }
  const [counts, totals] = await Promise.all([jobCounts(sql), taskTotals(sql)]);
  for (const status of JOB_STATUSES)
    jobs.labels(status).set(counts.find((count) => count.status === status)?.jobs ?? 0);
  for (const total of totals) {
    if (total.outcome === 'done') {
      tasks.labels(total.queue).inc(total.tasks);
      seconds.labels(total.queue).inc(total.seconds);
      tokens.inc(total.tokens);
    } else if (total.outcome !== 'unwanted') {
      failures.labels(total.queue, total.outcome).inc(total.tasks);
    }
  }
  return registry;
}

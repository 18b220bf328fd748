import type { Job as QueueEntry } from 'bullmq';
import type { Cluster } from './cluster.ts';
import { advanceJob } from './jobs/advance.ts';
import { fireSchedule } from './maintenance/schedulers.ts';
import type { QueueName } from './queue/names.ts';
import type { SandboxPool } from './sandbox/pool.ts';
import { superviseTask } from './sandbox/supervise.ts';
import { withDeadline } from './timing.ts';

const RELEASE_SECONDS = 2;

export interface RunningWorker {
  /** Takes no more tasks, and gives those in hand `drainSeconds` to finish. Unfinished ones go to others. */
  stop(drainSeconds: number): Promise<void>;
}

export function startWorker(
  cluster: Cluster,
  sandboxes: SandboxPool,
  queues: readonly QueueName[],
  concurrency: number,
): RunningWorker {
  const stopping = new AbortController();
  const process = (entry: QueueEntry): Promise<void> => {
    if (entry.name === 'stage') return advanceJob(cluster, entry.data.jobId);
    if (entry.name !== 'task') return fireSchedule(cluster, entry);
    return sandboxes.borrow(async (sandbox) => {
      stopping.signal.throwIfAborted();
      await superviseTask(cluster, sandbox, entry, stopping.signal);
    });
  };
  const workers = queues.map((queue) =>
    cluster.broker.work(
      { queue, ownerId: cluster.ownerId },
      process,
      concurrency,
      cluster.tuning.lockSeconds,
    ),
  );

  return {
    async stop(drainSeconds) {
      const closed = Promise.allSettled(workers.map((worker) => worker.close()));
      await withDeadline(drainSeconds, 'draining', closed).catch((error) => cluster.log.warn(error.message));
      stopping.abort();
      await sandboxes.kill();
      // While Redis is away a close never returns; the tasks' locks then run out by themselves.
      await withDeadline(RELEASE_SECONDS, 'releasing tasks', closed).catch((error) =>
        cluster.log.warn(error.message),
      );
    },
  };
}

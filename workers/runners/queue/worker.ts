import type { Job as QueueEntry } from 'bullmq';
import type { QueueName } from '../../contract/queues.ts';
import { withDeadline } from '../timing.ts';
import type { Connections } from './connections.ts';
import { advanceJob } from './jobs/advance.ts';
import type { SandboxPool } from './sandbox/pool.ts';
import { superviseTask } from './sandbox/supervise.ts';
import { fireSchedule } from './schedulers.ts';

const RELEASE_SECONDS = 2;

export interface RunningWorker {
  /** To be called about once a second. The queues that it has been unable to take from for too long, and why. */
  brokenQueues(): Map<QueueName, unknown>;
  /** Forgets all failures so far, for which an absent database is to blame. */
  forgive(): void;
  /** Takes no more tasks, and gives those in hand `drainSeconds` to finish. Unfinished ones go to others. */
  stop(drainSeconds: number): Promise<void>;
}

export function startWorker(
  connections: Connections,
  sandboxes: SandboxPool,
  queues: readonly QueueName[],
): RunningWorker {
  const stopping = new AbortController();
  const process = (entry: QueueEntry): Promise<void> => {
    if (entry.name === 'stage') return advanceJob(connections, entry.data.jobId);
    if (entry.name !== 'task') return fireSchedule(connections, entry);
    return sandboxes.borrow(async (sandbox) => {
      stopping.signal.throwIfAborted();
      await superviseTask(connections, sandbox, entry, stopping.signal);
    });
  };
  const { broker, ownerId, tuning } = connections;
  // A command's one private queue carries the work of all.
  const served = ownerId === null ? queues.map((queue) => [queue]) : [queues];
  const workers = served.map(([queue]) =>
    broker.work({ queue, ownerId }, process, sandboxes.size, tuning.lockSeconds),
  );

  return {
    brokenQueues() {
      const causes = workers.map((worker) => worker.check(tuning.patienceSeconds));
      return new Map(
        served.flatMap((own, index) => (causes[index] ? own.map((queue) => [queue, causes[index]]) : [])),
      );
    },
    forgive() {
      for (const worker of workers) worker.forgive();
    },
    async stop(drainSeconds) {
      const closed = Promise.allSettled(workers.map((worker) => worker.close()));
      await withDeadline(drainSeconds, 'draining', closed).catch((error) =>
        connections.log.warn(error.message),
      );
      stopping.abort();
      await sandboxes.close();
      // While Redis is away a close never returns; the tasks' locks then run out by themselves.
      await withDeadline(RELEASE_SECONDS, 'releasing tasks', closed).catch((error) =>
        connections.log.warn(error.message),
      );
    },
  };
}

import { availableParallelism, hostname } from 'node:os';
import { pino } from 'pino';
import { messageOf } from '../core/errors.ts';
import { registerProcess, unregisterProcess } from '../db/operations/processes.ts';
import type { QueueName } from '../workers/contract/queues.ts';
import { JOB_TYPES } from '../workers/jobs/job-types.ts';
import { postgresBackend } from '../workers/runners/queue/backends/postgres.ts';
import { redisBackend } from '../workers/runners/queue/backends/redis.ts';
import { Broker } from '../workers/runners/queue/broker.ts';
import type { Connections } from '../workers/runners/queue/connections.ts';
import {
  failStrandedJobs,
  RECOVERY_SECONDS,
  recover,
  retrySetbacks,
  tidy,
} from '../workers/runners/queue/recovery.ts';
import { SandboxPool } from '../workers/runners/queue/sandbox/pool.ts';
import { isOutage, Setbacks } from '../workers/runners/queue/trouble.ts';
import { startWorker } from '../workers/runners/queue/worker.ts';
import { repeat, withDeadline } from '../workers/runners/timing.ts';
import { watchedBeat } from './heartbeat.ts';
import type { Settings } from './settings.ts';
import type { Store } from './store.ts';

const HEARTBEAT_SECONDS = 1;
const CLOSE_SECONDS = 3;
const REPEAT_LOG_MILLISECONDS = 10_000;

/** What one process does in the cluster. */
export interface Role {
  processId: string;
  /**
   * A member is a server or a worker. A client is a command that leaves its jobs to the members. A standalone
   * command runs its jobs itself, on a private queue, and they end with it.
   */
  kind: 'member' | 'client' | 'standalone';
  queues: readonly QueueName[];
  /** How many tasks it runs at once: by default, one per core. */
  concurrency?: number;
  /** Sandboxes that have been started already, in place of new ones. */
  sandboxes?: SandboxPool;
  /** Tells the user what a command waits for. A member logs it. */
  warn?: (message: string) => void;
}

export interface Runtime {
  connections: Connections;
  /** Aborts, with the cause, when the database has been of no use for too long. A member goes on waiting. */
  lost: AbortSignal;
  close(drainSeconds: number): Promise<void>;
}

/** Joins the cluster: connects to the queues, works on those of the role, and takes part in recovery. */
export async function startRuntime(settings: Settings, store: Store, role: Role): Promise<Runtime> {
  const { processId, kind, queues } = role;
  const shared = kind !== 'standalone';
  const { tuning } = settings;
  const { database, url } = store;
  const concurrency = queues.length === 0 ? 0 : (role.concurrency ?? availableParallelism());
  const log = pino({ level: settings.logLevel ?? (kind === 'member' ? 'info' : 'silent') }, process.stderr);
  const onError = withoutRepeats((message) => log.warn(message));
  const sandboxes = role.sandboxes ?? SandboxPool.ofProcesses(concurrency, tuning.taskMegabytes);

  const record = {
    id: processId,
    host: hostname(),
    pid: process.pid,
    shared,
    queues: [...queues],
    concurrency,
  };
  const [backend] = await Promise.all([
    settings.redisUrl
      ? redisBackend(settings.redisUrl, settings.queuePrefix, onError)
      : postgresBackend(url, database, onError),
    registerProcess(database, record),
  ]).catch(async (error) => {
    await sandboxes.close();
    throw error;
  });
  const advice = await backend.advice().catch(() => undefined);
  if (advice) log.warn(advice);

  const broker = new Broker(backend, onError);
  const connections: Connections = {
    database,
    databaseUrl: url,
    broker,
    log,
    tuning,
    jobTypes: JOB_TYPES,
    ownerId: shared ? null : processId,
    setbacks: { advancing: new Setbacks(), running: new Setbacks() },
  };
  const worker = startWorker(connections, sandboxes, queues);
  const beat = async (): Promise<void> => {
    await store.revive();
    // A worker stops offering a queue that it cannot take from, so the last of them knows that it is the last.
    const broken = worker.brokenQueues();
    await registerProcess(database, { ...record, queues: queues.filter((queue) => !broken.has(queue)) });
    for (const [queue, cause] of broken) await failStrandedJobs(connections, queue, cause);
  };
  const lost = new AbortController();
  const heartbeat = watchedBeat(settings, beat, {
    onMiss(error) {
      onError(error);
      if (!isOutage(error)) return;
      worker.forgive();
      for (const each of Object.values(connections.setbacks)) each.clearAll();
    },
    onFullDisk: role.warn ?? onError,
    onLoss: (error) => lost.abort(error),
  });
  const mend = async (): Promise<void> => {
    await retrySetbacks(connections);
    await (kind === 'client' ? tidy(connections) : recover(connections));
  };
  const timers = [repeat(HEARTBEAT_SECONDS, heartbeat, onError), repeat(RECOVERY_SECONDS, mend, onError)];

  const leave = async (): Promise<void> => {
    await Promise.all(timers.map((stop) => stop()));
    if (!shared) await broker.dropPrivateQueue(processId);
    await unregisterProcess(database, processId);
  };
  return {
    connections,
    lost: lost.signal,
    async close(drainSeconds) {
      await worker.stop(drainSeconds);
      // What cannot be undone now, the others' recovery clears up.
      await withDeadline(CLOSE_SECONDS, 'leaving the cluster', leave()).catch(onError);
      await withDeadline(CLOSE_SECONDS, 'closing the queues', broker.close()).catch(onError);
    },
  };
}

/** While a service is away, every connection reports the same error several times a second. */
function withoutRepeats(report: (message: string) => void): (error: unknown) => void {
  const reported = new Set<string>();
  return (error) => {
    const message = messageOf(error);
    if (reported.has(message)) return;
    reported.add(message);
    setTimeout(() => reported.delete(message), REPEAT_LOG_MILLISECONDS).unref();
    report(message);
  };
}

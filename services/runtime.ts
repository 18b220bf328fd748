import { availableParallelism, hostname } from 'node:os';
import { pino } from 'pino';
import { messageOf } from '../core/errors.ts';
import { registerProcess, unregisterProcess } from '../db/operations/processes.ts';
import type { QueueName } from '../workers/contract/queues.ts';
import { JOB_TYPES } from '../workers/jobs/job-types.ts';
import { postgresBackend, redisBackend } from '../workers/runners/queue/backend.ts';
import { Broker } from '../workers/runners/queue/broker.ts';
import type { Connections } from '../workers/runners/queue/connections.ts';
import { RECOVERY_SECONDS, recover, tidy } from '../workers/runners/queue/recovery.ts';
import { SandboxPool } from '../workers/runners/queue/sandbox/pool.ts';
import { startWorker } from '../workers/runners/queue/worker.ts';
import { repeat, withDeadline } from '../workers/runners/timing.ts';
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
   * command runs its jobs itself, on private queues, and they end with it.
   */
  kind: 'member' | 'client' | 'standalone';
  queues: readonly QueueName[];
  /** How many tasks it runs at once: by default, one per core. */
  concurrency?: number;
}

export interface Runtime {
  connections: Connections;
  close(drainSeconds: number): Promise<void>;
}

/** Joins the cluster: connects to the queues, works on those of the role, and takes part in recovery. */
export async function startRuntime(settings: Settings, store: Store, role: Role): Promise<Runtime> {
  const { processId, kind, queues } = role;
  const shared = kind !== 'standalone';
  const { tuning } = settings;
  const { database, url } = store;
  const concurrency = queues.length === 0 ? 0 : (role.concurrency ?? availableParallelism());
  const log = pino(
    { level: settings.logLevel ?? (kind === 'member' ? 'info' : 'silent') },
    pino.destination({ fd: 2, sync: true }),
  );
  const onError = withoutRepeats((message) => log.warn(message));
  const sandboxes = new SandboxPool(
    concurrency,
    { databaseUrl: url, shardTokens: tuning.shardTokens },
    tuning.taskMegabytes,
  );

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
      : postgresBackend(url, queues.length, onError),
    registerProcess(database, record),
  ]).catch(async (error) => {
    await sandboxes.kill();
    throw error;
  });
  const advice = await backend.advice().catch(() => undefined);
  if (advice) log.warn(advice);

  const broker = new Broker(backend, onError);
  const connections: Connections = {
    database,
    broker,
    log,
    tuning,
    jobTypes: JOB_TYPES,
    ownerId: shared ? null : processId,
  };
  const worker = startWorker(connections, sandboxes, queues, concurrency);
  const heartbeat = async (): Promise<void> => {
    await store.revive();
    await registerProcess(database, record);
  };
  const timers = [
    repeat(HEARTBEAT_SECONDS, heartbeat, onError),
    repeat(RECOVERY_SECONDS, () => (kind === 'client' ? tidy(connections) : recover(connections)), onError),
  ];

  const leave = async (): Promise<void> => {
    await Promise.all(timers.map((stop) => stop()));
    if (!shared) await broker.dropPrivateQueues(processId);
    await unregisterProcess(database, processId);
  };
  return {
    connections,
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

import * as bullmq from 'bullmq';
import { messageOf, TermloomError } from '../../../core/errors.ts';

/** BullMQ's classes and connection for one place to keep queues. The rest of termloom cannot tell which. */
export interface Backend {
  kind: 'redis' | 'postgres';
  classes: Pick<typeof bullmq, 'Queue' | 'Worker' | 'FlowProducer'>;
  producerOptions: bullmq.QueueOptions;
  workerOptions: bullmq.WorkerOptions;
  ping(): Promise<unknown>;
  /** Gives the producers a new connection. */
  reconnect?(): void;
  /** What is wrong with the set-up, but does not stop work. */
  advice(): Promise<string | undefined>;
  close(): Promise<void>;
}

export async function redisBackend(
  url: string,
  prefix: string,
  onError: (error: Error) => void,
): Promise<Backend> {
  const { Redis } = await import('ioredis');
  const retryStrategy = (attempt: number): number => Math.min(attempt * 100, 1000);
  // Without its offline queue a producer fails at once while Redis is away; recovery enqueues the work later.
  const producer = new Redis(url, { enableOfflineQueue: false, lazyConnect: true, retryStrategy });
  let cause: unknown;
  producer.on('error', (error) => {
    cause = error;
    onError(error);
  });
  try {
    await producer.connect();
  } catch (error) {
    producer.disconnect();
    throw new TermloomError(`cannot reach Redis at ${new URL(url).host}: ${messageOf(cause ?? error)}`);
  }
  return {
    kind: 'redis',
    classes: bullmq,
    producerOptions: { connection: producer, prefix, skipVersionCheck: true },
    workerOptions: {
      connection: { url, maxRetriesPerRequest: null, retryStrategy },
      prefix,
      skipVersionCheck: true,
    },
    ping: () => producer.ping(),
    reconnect: () => producer.disconnect(true),
    async advice() {
      const policy = /^maxmemory_policy:(\S+)/m.exec(await producer.info('memory'))?.[1];
      if (!policy || policy === 'noeviction') return undefined;
      return `Redis may evict queued work: its maxmemory-policy is ${policy}, and should be noeviction`;
    },
    close: async () => producer.disconnect(),
  };
}

/** One pool serves every queue. Each worker keeps one connection of it to listen on. */
export async function postgresBackend(
  url: string,
  workers: number,
  onError: (error: Error) => void,
): Promise<Backend> {
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({
    connectionString: url,
    max: workers + 3,
    keepAlive: true,
    connectionTimeoutMillis: 10_000,
    // The jobs table is the truth, so queue entries need not wait for the disk.
    options: `-c search_path=${bullmq.DEFAULT_SCHEMA} -c synchronous_commit=off -c jit=off`,
  });
  pool.setMaxListeners(0).on('error', onError);
  pool.on('connect', (client) => client.on('error', onError));
  const client = await pool.connect();
  try {
    await bullmq.runMigrations(client);
  } finally {
    client.release();
  }
  // BullMQ types its classes by backend, but what termloom uses of them is the same in both.
  const options = { connection: pool } as unknown as bullmq.QueueOptions & bullmq.WorkerOptions;
  return {
    kind: 'postgres',
    classes: bullmq.withBackend(bullmq.createPostgresBackend) as unknown as Backend['classes'],
    producerOptions: options,
    workerOptions: options,
    ping: () => pool.query('select'),
    advice: async () => undefined,
    close: () => pool.end(),
  };
}

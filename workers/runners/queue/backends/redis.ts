import { FlowProducer, Queue, Worker } from 'bullmq';
import type { Cluster, Redis, RedisOptions } from 'ioredis';
import { messageOf, TermloomError } from '../../../../core/errors.ts';
import { withDeadline } from '../../timing.ts';
import type { Backend } from '../backend.ts';
import { discoverRedis, type Topology } from './redis-topology.ts';
import { parseRedisUrl } from './redis-url.ts';

const CONNECT_SECONDS = 10;

const retryStrategy = (attempt: number): number => Math.min(attempt * 100, 1000);

export async function redisBackend(
  url: string,
  prefix: string,
  onError: (error: Error) => void,
): Promise<Backend> {
  const topology = await discoverRedis(parseRedisUrl(url));
  // Without its offline queue a producer fails at once while Redis is away; recovery enqueues the work later.
  const producer = await createClient(topology, { enableOfflineQueue: false });
  let cause: unknown;
  producer.on('error', (error: Error) => {
    cause = error;
    onError(error);
  });
  let keyPrefix: string;
  try {
    await withDeadline(CONNECT_SECONDS, 'connecting', producer.connect());
    keyPrefix = await prefixInOneSlot(producer, prefix);
  } catch (error) {
    producer.disconnect();
    throw new TermloomError(`cannot reach Redis at ${topology.place}: ${messageOf(cause ?? error)}`);
  }
  // Workers share this one, and each makes a copy of it to wait on.
  const consumer = (await createClient(topology, { maxRetriesPerRequest: null })).on('error', onError);
  const common = { prefix: keyPrefix, skipVersionCheck: true };
  return {
    kind: 'redis',
    classes: { Queue, Worker, FlowProducer },
    producerOptions: { connection: producer, ...common },
    workerOptions: { connection: consumer, ...common },
    ping: () => producer.ping(),
    reconnect: () => producer.disconnect(true),
    async advice() {
      const policy = /^maxmemory_policy:(\S+)/m.exec(await producer.info('memory'))?.[1];
      if (!policy || policy === 'noeviction') return undefined;
      return `Redis may evict queued work: its maxmemory-policy is ${policy}, and should be noeviction`;
    },
    async close() {
      producer.disconnect();
      consumer.disconnect();
    },
  };
}

async function createClient(
  { options, clusterNodes }: Topology,
  { enableOfflineQueue = true, ...rest }: Pick<RedisOptions, 'enableOfflineQueue' | 'maxRetriesPerRequest'>,
): Promise<Redis | Cluster> {
  const { Cluster, Redis } = await import('ioredis');
  if (clusterNodes) {
    return new Cluster(clusterNodes, {
      lazyConnect: true,
      enableOfflineQueue,
      clusterRetryStrategy: retryStrategy,
      // A certificate names the host, not its address.
      dnsLookup: (host, found) => found(null, host),
      redisOptions: { ...options, ...rest },
    });
  }
  const client: Redis = new Redis({
    ...options,
    ...rest,
    lazyConnect: true,
    enableOfflineQueue,
    retryStrategy,
    sentinelRetryStrategy: retryStrategy,
    // After a fail-over the old master may live on as a replica: find the new one, and send the command again.
    reconnectOnError(error) {
      if (!/READONLY|^UNBLOCKED/.test(error.message)) return false;
      // Should it stay a replica, this is the only sign of why nothing moves.
      client.emit('error', error);
      return enableOfflineQueue ? 2 : 1;
    },
  });
  return client;
}

/**
 * BullMQ's scripts touch many keys, so a sharded Redis must keep them in one slot, by a hash tag. Elsewhere the
 * prefix stays as it is, and with it the queues that are there. Proxies that hide their shards show by their error.
 */
async function prefixInOneSlot(client: Redis | Cluster, prefix: string): Promise<string> {
  if (/^[^{]*\{[^}]+\}/.test(prefix)) return prefix;
  const isSharded =
    client.isCluster ||
    (await client.exists(`${prefix}:a`, `${prefix}:b`).then(
      () => false,
      (error) => {
        if (messageOf(error).includes('CROSSSLOT')) return true;
        throw error;
      },
    ));
  return isSharded ? `{${prefix.replace(/[{}]/g, '_')}}` : prefix;
}

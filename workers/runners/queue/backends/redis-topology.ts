import type { Redis, RedisOptions } from 'ioredis';
import { messageOf, TermloomError } from '../../../../core/errors.ts';
import { withDeadline } from '../../timing.ts';
import type { RedisAddress } from './redis-url.ts';

const PROBE_SECONDS = 5;

type Options = Omit<RedisOptions, 'replyMapping'>;
type Login = Pick<RedisOptions, 'username' | 'password'>;

/** How to connect to a single server, a cluster, or the master that sentinels name. */
export interface Topology {
  /** For messages. */
  place: string;
  options: Options;
  clusterNodes?: { host: string; port: number }[];
}

/** Asks the first host that answers what it is. */
export async function discoverRedis(address: RedisAddress): Promise<Topology> {
  const { Redis } = await import('ioredis');
  const failures: string[] = [];
  for (const url of address.urls) {
    // A client that is never connected reads the URL, with the options that ioredis allows in it.
    const { options } = new Redis(url.href, { lazyConnect: true });
    const login = { username: options.username, password: options.password };
    const { sentinelUsername: username, sentinelPassword: password } = address;
    // Sentinels often have no password, where their master has one.
    const logins = password
      ? [{ username, password }]
      : [login, { username: undefined, password: undefined }];
    let failure: unknown;
    for (const tried of logins) {
      const probe = new Redis({
        ...options,
        ...tried,
        db: 0,
        enableReadyCheck: false,
        retryStrategy: () => null,
      });
      let cause: unknown;
      probe.on('error', (error) => {
        cause ??= error;
      });
      try {
        const found = probe.connect().then(() => examine(probe, address, options, tried));
        return { place: url.host, ...(await withDeadline(PROBE_SECONDS, 'connecting', found)) };
      } catch (error) {
        if (error instanceof TermloomError) failure = error;
        failure ??= cause ?? error;
        if (!/WRONGPASS|AUTH/.test(messageOf(failure))) break;
      } finally {
        probe.disconnect();
      }
    }
    failures.push(`${url.host}: ${messageOf(failure)}`);
  }
  throw new TermloomError(`cannot reach Redis at ${failures.join('; nor at ')}`);
}

async function examine(
  probe: Redis,
  address: RedisAddress,
  options: Options,
  login: Login,
): Promise<Omit<Topology, 'place'>> {
  const info = await probe.info().catch((error) => {
    if (/NOPERM|unknown command/.test(messageOf(error))) return '';
    throw error;
  });
  const mode = /^(?:redis|server)_mode:(\w+)/m.exec(info)?.[1];
  const nodes = address.urls.map((url) => ({
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 6379),
  }));
  if (mode === 'sentinel' || (!mode && address.master)) {
    const masters = [...info.matchAll(/^master\d+:name=([^,]+)/gm)].map((match) => match[1]);
    const name = address.master ?? options.name ?? (masters.length === 1 ? masters[0] : undefined);
    if (!name || (mode && !masters.includes(name))) {
      throw new TermloomError(
        `this sentinel watches ${masters.join(', ') || 'no master'}: name one, as in redis+sentinel://host:26379/master`,
      );
    }
    const sentinel = { sentinelUsername: login.username, sentinelPassword: login.password };
    const tls = options.tls && { tls: {}, sentinelTLS: {}, enableTLSForSentinelMode: true };
    return { options: { ...options, ...sentinel, ...tls, sentinels: nodes, name, failoverDetector: true } };
  }
  if (address.master) throw new TermloomError('it is not a sentinel: use a redis:// URL');
  if (mode === 'cluster' || /^cluster_enabled:1/m.test(info)) {
    if (options.db)
      throw new TermloomError('a cluster has only database 0: leave the number out of REDIS_URL');
    const { username, password, family, tls } = options;
    return { options: { username, password, family, tls }, clusterNodes: nodes };
  }
  if (/^role:slave/m.test(info)) throw new TermloomError('it is a replica, and termloom needs to write');
  return { options };
}

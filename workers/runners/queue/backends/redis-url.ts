import { UsageError } from '../../../../core/errors.ts';

/** What REDIS_URL says. Whether its hosts are servers, nodes of a cluster or sentinels, they say themselves. */
export interface RedisAddress {
  /** One ordinary URL for each host. */
  urls: URL[];
  /** The name under which sentinels know the master. */
  master?: string;
  sentinelUsername?: string;
  sentinelPassword?: string;
}

/** Reads `redis[s]://[user:password@]hosts[/db]` and `redis[s]+sentinel://[user:password@]hosts[/master[/db]]`. */
export function parseRedisUrl(text: string): RedisAddress {
  const parts = /^(rediss?)(\+sentinel)?:\/\/([^/?#]*@)?([^/?#]*)([^?#]*)(?:\?([^#]*))?/.exec(text);
  if (!parts) throw malformed();
  const [, scheme, sentinel, credentials = '', hosts, path, query] = parts;
  const parameters = new URLSearchParams(query);
  const take = (name: string): string | undefined => {
    const value = parameters.get(name) ?? undefined;
    parameters.delete(name);
    return value;
  };
  const steps = path.split('/').filter(Boolean);
  const master = sentinel && steps.shift();
  // After a bare / in a password, its start would pass for a port, and be shown in errors.
  if (path.includes('@') || !/^\d*$/.test(steps.join('/'))) throw malformed();
  const logins = { sentinelUsername: take('sentinelUsername'), sentinelPassword: take('sentinelPassword') };
  try {
    decodeURIComponent(credentials);
    const urls = hosts.split(',').map((host) => {
      const url = new URL(`${scheme}://${credentials}${host}/${steps.join()}`);
      url.search = parameters.toString();
      if (sentinel) url.port ||= '26379';
      return url;
    });
    return { urls, master: master && decodeURIComponent(master), ...logins };
  } catch {
    throw malformed();
  }
}

/** Any part of a URL that cannot be read may be part of the password, so none is repeated. */
function malformed(): UsageError {
  return new UsageError(
    'REDIS_URL must be a URL like redis://:password@host:6379 or redis+sentinel://host:26379,host:26379/master, ' +
      'with any / ? # % in its password percent-encoded',
  );
}

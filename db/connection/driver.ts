import { once } from 'node:events';
import { connect as dial } from 'node:net';
import postgres from 'postgres';
import type { Server, Target } from './target.ts';

/** Behind a pooler, an idle connection keeps a server connection from everyone else. */
export const POOLED_IDLE_SECONDS = 1;

/** Sets Postgres.js up for a target. Every option is given, or it would look to the environment. */
export function driverOptions(target: Target, name: string): postgres.Options<Record<string, never>> {
  const { servers, sslmode, tls, pooled } = target;
  // The driver takes a host with a slash for the only one.
  const hosts = servers.map(({ host }) => host.replaceAll('/', '%2F'));
  const isDirect = servers.length === 1 && servers[0].address === servers[0].host;
  let latest = servers[0];
  const options = [pooled ? '' : '-c jit=off', target.options].join(' ').trim();
  return {
    host: hosts,
    port: servers.map(({ port }) => port),
    path: isDirect ? servers[0].path : undefined,
    socket: isDirect
      ? undefined
      : (_, host, port) => {
          latest = servers.find((server, index) => hosts[index] === host && server.port === port) ?? latest;
          return openSocket(latest, target.timeoutSeconds);
        },
    user: target.user,
    database: target.database,
    password: () => target.password(latest),
    ssl:
      !tls || servers.every(({ path }) => path) ? false : /^(prefer|allow)$/.test(sslmode) ? 'prefer' : tls,
    sslnegotiation: target.sslnegotiation,
    channel_binding: target.channelBinding,
    // No login is by SSPI, so this allows every one.
    require_auth: target.requireAuth || '!sspi',
    target_session_attrs: servers.length > 1 ? 'read-write' : 'primary',
    connect_timeout: target.timeoutSeconds,
    prepare: target.prepare,
    onnotice: () => {},
    connection: { application_name: name, ...(options && { options }) },
  };
}

/** A client that reads and writes values as the driver does by default. */
export function plainClient(target: Target, name: string): postgres.Sql {
  return postgres({ ...driverOptions(target, name), max: 1, prepare: false, fetch_types: false });
}

async function openSocket(
  { address, port, path }: Server,
  timeoutSeconds: number,
): Promise<postgres.SocketLike> {
  const socket = path ? dial(path) : dial({ host: address, port, noDelay: true });
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(timeoutSeconds * 1000) });
  } catch (error) {
    socket.destroy();
    throw error;
  }
  // There is no TLS to negotiate on a Unix socket.
  return Object.assign(socket, { negotiated: path !== undefined }) as postgres.SocketLike;
}

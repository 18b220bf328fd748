import type postgres from 'postgres';
import { codeOf, messageOf, TermloomError } from '../../core/errors.ts';
import { plainClient } from './driver.ts';
import { describeServer, type Target, targetOf, tlsTries } from './target.ts';
import { formatDatabaseUrl, parseDatabaseUrl, settingsIn } from './url.ts';

const NAME = 'termloom probe';
const NEEDS_SESSIONS =
  'the pooler is in transaction or statement mode, and termloom needs a session of its own: ' +
  "use pool_mode = session, or the provider's direct or session address";

/**
 * Tries a user's URL, and returns one that also says what was found: whether to use TLS, and whether there is a
 * pooler. A set-up that would fail later, or hang, is refused now.
 */
export async function probeDatabase(url: string): Promise<string> {
  const target = targetOf(url);
  const failures: string[] = [];
  for (const server of target.servers) {
    const causes = new Set<string>();
    for (const useTls of tlsTries(target, server)) {
      const required = target.sslmode.startsWith('verify') ? target.sslmode : 'require';
      const sslmode = useTls ? required : 'disable';
      try {
        const tls = useTls ? target.tls : undefined;
        const pooled = await examine({ ...target, servers: [server], sslmode, tls, pooled: true });
        return formatDatabaseUrl({
          ...parseDatabaseUrl(url),
          ...(!server.path && { sslmode }),
          ...(pooled && { pgbouncer: 'true' }),
        });
      } catch (error) {
        const code = codeOf(error) ?? '';
        if (code !== 'SSL_NOT_SUPPORTED' || tlsTries(target, server).length === 1) causes.add(explain(error));
        if (error instanceof TermloomError || code === 'CONNECT_TIMEOUT') break;
      }
    }
    failures.push(`${describeServer(server)}: ${[...causes].join('; ')}`);
  }
  throw new TermloomError(`cannot use Postgres at ${failures.join('; nor at ')}`);
}

/** Whether there is a pooler. */
async function examine(target: Target): Promise<boolean> {
  const clients = [plainClient(target, NAME), plainClient(target, NAME)];
  const end = (): Promise<unknown> => Promise.all(clients.map((client) => client.end({ timeout: 0 })));
  let isLate = false;
  // A pooler with no connection to spare lets a client in, and keeps its first query waiting.
  const timer = setTimeout(
    () => {
      isLate = true;
      void end();
    },
    (target.timeoutSeconds + 1) * 1000,
  );
  try {
    const rows = await clients[0].unsafe(
      "select pg_backend_pid() as pid, setting as path, source from pg_settings where name = 'search_path'",
    );
    const [pid, path, source] = [Number(rows[0].pid), String(rows[0].path), String(rows[0].source)];
    // A pooler makes up the process id that it gives at login.
    if (pid === rows.state.pid) return false;
    await requireSessions(clients[0], clients[1], pid);
    const wantedPath = settingsIn(target.options).get('search_path');
    if (wantedPath !== undefined && source !== 'client' && path !== wantedPath) {
      throw new TermloomError(
        'the pooler drops the search_path of the URL: set it with ALTER ROLE … SET instead',
      );
    }
    return true;
  } catch (error) {
    if (!isLate) throw error;
    throw new TermloomError(
      `no answer in ${target.timeoutSeconds} s: a pooler may have no connection to spare (see its default_pool_size)`,
    );
  } finally {
    clearTimeout(timer);
    await end();
  }
}

/** While the second client is in a transaction, a pooler that shares sessions must move one of them or the other. */
async function requireSessions(first: postgres.Sql, second: postgres.Sql, firstPid: number): Promise<void> {
  const pidOf = async (sql: postgres.ISql): Promise<number> =>
    Number((await sql.unsafe('select pg_backend_pid() as pid'))[0].pid);
  for (let round = 0; round < 3; round++) {
    const isShared = await second.begin(
      async (sql) => (await pidOf(sql)) === firstPid || (await pidOf(first)) !== firstPid,
    );
    if (isShared) throw new TermloomError(NEEDS_SESSIONS);
  }
}

function explain(error: unknown): string {
  const message = messageOf(error instanceof Error && error.cause ? error.cause : error);
  const code = codeOf(error) ?? '';
  if (message.includes('statement pooling')) return NEEDS_SESSIONS;
  if (message.includes('unsupported startup parameter')) {
    return `${message}: the pooler takes no settings from the URL, so set them with ALTER ROLE … SET instead`;
  }
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
    return `${message}: name the authority that signed it in sslrootcert, or use sslmode=require without one`;
  }
  if (code === 'CONNECT_TIMEOUT') return 'no answer in time (see connect_timeout)';
  // This is how the driver turns a standby down.
  return code === 'CONNECTION_DESTROYED' ? 'it is a standby, and termloom needs to write' : message;
}

import { codeOf, messageOf, TermloomError, UsageError } from '../../../core/errors.ts';
import { hasTokens } from '../../../db/operations/tokens.ts';
import { QUEUE_NAMES } from '../../../workers/contract/queues.ts';
import { withDeadline } from '../../../workers/runners/timing.ts';
import { isLoopback } from '../../api/access.ts';
import { buildServer } from '../../api/server.ts';
import { readSettings } from '../../settings.ts';
import { inform, warn } from '../messages.ts';
import { runMember } from './member.ts';
import { openBrowser } from './open-browser.ts';

const REQUEST_DRAIN_SECONDS = 5;

async function openPage(address: string): Promise<void> {
  const isOpened = await openBrowser(address).catch(() => false);
  if (!isOpened) warn(`--open found no browser to start; go to ${address} yourself`);
}

export async function serve(flags: {
  open?: boolean;
  port?: number;
  host?: string;
  workers?: number;
}): Promise<void> {
  const settings = readSettings();
  // A translator's terminal should show the page's address, not a line of JSON for every task.
  if (process.stderr.isTTY && !settings.databaseUrl) settings.logLevel ??= 'warn';
  const {
    host = settings.host,
    port = settings.port,
    workers = settings.databaseUrl ? 0 : undefined,
  } = flags;
  const { allowedHosts, adminSecret } = settings;
  const isExposed = !isLoopback(host) || allowedHosts.length > 0;

  await runMember(
    settings,
    { queues: workers === 0 ? [] : QUEUE_NAMES, concurrency: workers },
    async (connections) => {
      if (isExposed && !adminSecret && !(await hasTokens(connections.database))) {
        throw new UsageError(
          `serving ${allowedHosts[0] ?? host} needs an API token: make one with "termloom tokens create NAME"`,
        );
      }
      const api = await buildServer(connections, settings.limits, { isExposed, allowedHosts, adminSecret });
      const address = await api.listen({ host, port }).catch((error) => {
        const causes: Record<string, string> = {
          EADDRINUSE: `the port is in use; choose another with --port, or go to http://${host}:${port} if termloom runs already`,
          // Windows also keeps ranges of high ports, for Hyper-V.
          EACCES: 'the system keeps that port for itself; choose another with --port',
        };
        const cause = causes[codeOf(error) ?? ''] ?? messageOf(error);
        throw new TermloomError(`cannot listen on ${host}:${port}: ${cause}`);
      });
      if (process.stderr.isTTY) inform(`termloom is at ${address} (Ctrl-C stops it)`);
      else connections.log.info({ url: address }, 'listening');
      if (flags.open) void openPage(address);
      return () =>
        withDeadline(REQUEST_DRAIN_SECONDS, 'requests', api.close()).catch(() =>
          api.server.closeAllConnections(),
        );
    },
  );
}

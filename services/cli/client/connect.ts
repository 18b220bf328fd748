import { interruptibly } from '../interruption.ts';
import { ApiClient } from './api-client.ts';
import type { ServerFlags, WorkFlags } from './flags.ts';

type Use<Result> = (api: ApiClient) => Promise<Result>;

/** Runs `use` against the server that `--server` names, or else against one that lasts as long as `use`. */
export function withApi<Result>(flags: ServerFlags, use: Use<Result>): Promise<Result> {
  return connect(flags, false, use);
}

/** As `withApi`, and with workers in this process unless a cluster has some. */
export function withWorkers<Result>(flags: WorkFlags, use: Use<Result>): Promise<Result> {
  return connect(flags, true, use);
}

function connect<Result>(flags: WorkFlags, runsJobs: boolean, use: Use<Result>): Promise<Result> {
  return interruptibly(async (interrupted) => {
    if (flags.server)
      return use(new ApiClient(flags.server, process.env.TERMLOOM_TOKEN?.trim(), interrupted));
    const { withPrivateServer } = await import('./private-server.ts');
    return withPrivateServer({ runsJobs, workers: flags.workers }, (url, token, lost) =>
      use(new ApiClient(url, token, AbortSignal.any([interrupted, lost]))),
    );
  });
}

import { randomUUID } from 'node:crypto';
import { liveProcesses, processConnectionName } from '../../../db/operations/processes.ts';
import { newSecret } from '../../../db/operations/tokens.ts';
import { QUEUE_NAMES } from '../../../workers/contract/queues.ts';
import { readSettings } from '../../settings.ts';
import { withStore } from '../../store.ts';

/** Lets a stage's parent finish its bookkeeping. Tasks of a job that has ended are killed by then anyway. */
const DRAIN_SECONDS = 1.5;

/** Serves the API to this process alone, on the loopback behind a token of its own, for as long as `use` runs. */
export async function withPrivateServer<Result>(
  { runsJobs, workers }: { runsJobs: boolean; workers?: number },
  use: (url: string, token: string) => Promise<Result>,
): Promise<Result> {
  const settings = readSettings();
  const processId = randomUUID();
  // These load while Postgres starts.
  const [runtimeModule, apiModule] = [import('../../runtime.ts'), import('../../api/app.ts')];
  return withStore(settings, processConnectionName(processId), async (store) => {
    const canRelyOnCluster = settings.databaseUrl !== undefined && workers === undefined;
    const clusterHasWorkers = async (): Promise<boolean> =>
      (await liveProcesses(store.database)).some((each) => each.shared && each.queues.length > 0);
    const worksAlone = runsJobs && !(canRelyOnCluster && (await clusterHasWorkers()));
    const { startRuntime } = await runtimeModule;
    const runtime = await startRuntime(settings, store, {
      processId,
      kind: worksAlone ? 'standalone' : 'client',
      queues: worksAlone ? QUEUE_NAMES : [],
      concurrency: workers,
    });
    try {
      const { buildApi } = await apiModule;
      const adminSecret = newSecret();
      const limits = { ...settings.limits, uploadMegabytes: Number.MAX_SAFE_INTEGER / 2 ** 20 };
      const api = await buildApi(runtime.connections, limits, {
        isExposed: false,
        allowedHosts: [],
        adminSecret,
      });
      try {
        return await use(await api.listen({ host: '127.0.0.1', port: 0 }), adminSecret);
      } finally {
        api.server.closeAllConnections();
        await api.close();
      }
    } finally {
      await runtime.close(DRAIN_SECONDS);
    }
  });
}

import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { InputError, UsageError } from '../../../core/errors.ts';
import { liveProcesses, processConnectionName } from '../../../db/operations/processes.ts';
import { newSecret } from '../../../db/operations/tokens.ts';
import { QUEUE_NAMES } from '../../../workers/contract/queues.ts';
import { SandboxPool } from '../../../workers/runners/queue/sandbox/pool.ts';
import { FullDiskError, lacksRoom } from '../../embedded/disk.ts';
import { readSettings } from '../../settings.ts';
import { withStore } from '../../store.ts';
import { warn } from '../messages.ts';

/** Lets a stage's parent finish its bookkeeping. Tasks of a job that has ended are killed by then anyway. */
const DRAIN_SECONDS = 1.5;

/** Serves the API to this process alone, on the loopback behind a token of its own, for as long as `use` runs. */
export async function withPrivateServer<Result>(
  { runsJobs, workers }: { runsJobs: boolean; workers?: number },
  use: (url: string, token: string, lost: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const settings = readSettings();
  const processId = randomUUID();
  const canRelyOnCluster = settings.databaseUrl !== undefined && workers === undefined;
  // A sandbox starts, and these load, while Postgres starts.
  const sandboxes =
    runsJobs && !canRelyOnCluster
      ? SandboxPool.ofProcesses(workers ?? availableParallelism(), settings.tuning.taskMegabytes)
      : undefined;
  const [runtimeModule, apiModule] = [import('../../runtime.ts'), import('../../api/app.ts')];
  return withStore(settings, processConnectionName(processId), async (store) => {
    const clusterHasWorkers = async (): Promise<boolean> =>
      (await liveProcesses(store.database)).some((each) => each.shared && each.queues.length > 0);
    const worksAlone = runsJobs && !(canRelyOnCluster && (await clusterHasWorkers()));
    const { startRuntime } = await runtimeModule;
    const runtime = await startRuntime(settings, store, {
      processId,
      kind: worksAlone ? 'standalone' : 'client',
      queues: worksAlone ? QUEUE_NAMES : [],
      concurrency: workers,
      sandboxes,
      warn,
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
      // Requests that an interruption would let finish must not wait for a database that is gone.
      runtime.lost.addEventListener('abort', () => api.server.close().closeAllConnections());
      try {
        return await use(await api.listen({ host: '127.0.0.1', port: 0 }), adminSecret, runtime.lost);
      } catch (error) {
        throw runtime.lost.reason ?? error;
      } finally {
        api.server.closeAllConnections();
        await api.close();
      }
    } finally {
      await runtime.close(DRAIN_SECONDS);
    }
  }).catch(async (error) => {
    await sandboxes?.close();
    const isAboutInput = error instanceof InputError || error instanceof UsageError;
    const isOwnDisk = settings.databaseUrl === undefined && !isAboutInput && lacksRoom(settings.home, error);
    throw isOwnDisk ? new FullDiskError(settings.home) : error;
  });
}

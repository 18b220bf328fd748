import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { processConnectionName } from '../../../db/operations/processes.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { type Role, startRuntime } from '../../runtime.ts';
import type { Settings } from '../../settings.ts';
import { withStore } from '../../store.ts';
import { interruptibly } from '../interruption.ts';
import { clearStatus } from '../status-line.ts';

/** Is part of the cluster until a signal comes. `start` returns the function that stops what it started. */
export function runMember(
  settings: Settings,
  role: Pick<Role, 'queues' | 'concurrency'>,
  start: (connections: Connections) => Promise<() => Promise<unknown>>,
): Promise<void> {
  return interruptibly(async (interrupted) => {
    const processId = randomUUID();
    return withStore(settings, processConnectionName(processId), async (store) => {
      clearStatus();
      const runtime = await startRuntime(settings, store, { ...role, processId, kind: 'member' });
      try {
        const stop = await start(runtime.connections);
        if (!interrupted.aborted) await once(interrupted, 'abort');
        runtime.connections.log.info('stopping');
        await stop();
      } finally {
        await runtime.close(settings.drainSeconds);
      }
    });
  });
}

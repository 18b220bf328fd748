import type { Connections } from '../workers/runners/queue/connections.ts';
import { withDeadline } from '../workers/runners/timing.ts';

const PROBE_SECONDS = 2;

/** The names of the services that this process needs and that do not answer. */
export async function silentServices({ database: sql, broker }: Connections): Promise<string[]> {
  const probes = new Map<string, Promise<unknown>>([['Postgres', sql`select`]]);
  if (broker.backend.kind === 'redis') probes.set('Redis', broker.backend.ping());
  const answers = await Promise.allSettled(
    [...probes].map(([name, probe]) => withDeadline(PROBE_SECONDS, name, probe)),
  );
  return [...probes.keys()].filter((_, index) => answers[index].status === 'rejected');
}

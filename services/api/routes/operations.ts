import { queueDepths } from '../../../db/operations/metrics.ts';
import { liveProcesses } from '../../../db/operations/processes.ts';
import { QUEUE_NAMES } from '../../../workers/contract/queues.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { silentServices } from '../../readiness.ts';
import type { Api } from '../api.ts';
import { type ClusterView, clusterSchema } from '../operations/schemas.ts';
import { sendProblem } from '../problems.ts';

const tags = ['operations'];

export function addOperationRoutes(api: Api, connections: Connections): void {
  const { database: sql } = connections;
  const config = { access: 'public', rateLimit: false } as const;

  api.get('/healthz', { config, schema: { tags, summary: 'Whether the process is alive' } }, () => ({
    status: 'ok',
  }));

  api.get(
    '/readyz',
    { config, schema: { tags, summary: 'Whether Postgres and the queues answer' } },
    async (_, reply) => {
      const silent = await silentServices(connections);
      return silent.length === 0
        ? { status: 'ready' }
        : sendProblem(reply, 503, `no answer from ${silent.join(' or ')}`);
    },
  );

  api.get(
    '/v1/cluster',
    { schema: { tags, summary: 'The queues and their workers', response: { 200: clusterSchema } } },
    () => viewCluster(connections),
  );

  api.get(
    '/metrics',
    { schema: { tags, summary: 'Prometheus metrics for the whole cluster', produces: ['text/plain'] } },
    async (_, reply) => {
      const { clusterMetrics } = await import('../operations/metrics.ts');
      const registry = await clusterMetrics(sql, (await viewCluster(connections)).queues);
      return reply.type(registry.contentType).send(await registry.metrics());
    },
  );
}

async function viewCluster({ database: sql, broker }: Connections): Promise<ClusterView> {
  const [depths, processes] = await Promise.all([queueDepths(sql), liveProcesses(sql)]);
  const workers = processes.filter((process) => process.shared && process.queues.length > 0);
  const queues = QUEUE_NAMES.map((name) => {
    const { depth = 0, oldestSeconds = 0 } = depths.find((each) => each.queue === name) ?? {};
    return {
      name,
      depth,
      oldestSeconds,
      workers: workers.filter((worker) => worker.queues.includes(name)).length,
    };
  });
  return { backend: broker.backend.kind, queues, workers };
}

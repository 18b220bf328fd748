import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { QUEUE_NAMES, type QueueName } from '../../../workers/contract/queues.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import { silentServices } from '../../readiness.ts';
import { readSettings } from '../../settings.ts';
import { runMember } from './member.ts';

export async function work(flags: {
  queues?: QueueName[];
  workers?: number;
  healthPort?: number;
}): Promise<void> {
  const { queues = QUEUE_NAMES, workers: concurrency, healthPort } = flags;
  await runMember(readSettings(), { queues, concurrency }, async (connections) => {
    const health = healthPort === undefined ? undefined : await serveHealth(connections, healthPort);
    connections.log.info({ queues }, 'working');
    return async () => health?.close();
  });
}

async function serveHealth(connections: Connections, port: number): Promise<Server> {
  const server = createServer(async (request, response) => {
    if (request.url !== '/healthz' && request.url !== '/readyz') return response.writeHead(404).end();
    const silent = request.url === '/readyz' ? await silentServices(connections) : [];
    response.writeHead(silent.length === 0 ? 200 : 503, {
      'content-type': 'text/plain',
      connection: 'close',
    });
    response.end(silent.length === 0 ? 'ok\n' : `no answer from ${silent.join(' or ')}\n`);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}

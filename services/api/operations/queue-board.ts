import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { FastifyAdapter } from '@bull-board/fastify';
import { packagePath } from '../../../formats/io/package-path.ts';
import { QUEUE_NAMES } from '../../../workers/contract/queues.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';

const PATH = '/queues';

/** It also keeps the board from fetching the outside fonts that it asks for. */
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

/** Bull Board, for admins. It only shows: Postgres is the truth, and would undo changes to the queues. */
export async function addQueueBoard(api: Api, { broker }: Connections): Promise<void> {
  const serverAdapter = new FastifyAdapter().setBasePath(PATH);
  const queues = QUEUE_NAMES.map(
    (queue) => new BullMQAdapter(broker.queue({ queue, ownerId: null }), { readOnlyMode: true }),
  );
  createBullBoard({
    queues,
    serverAdapter,
    options: {
      uiBasePath: packagePath('dist', 'board'),
      uiConfig: { boardTitle: 'termloom queues', hideRedisDetails: true },
    },
  });
  await api.register(async (board) => {
    board.addHook('onRoute', (route) => {
      route.config = { ...route.config, access: 'admin' };
    });
    board.addHook('onRequest', async (_, reply) => void reply.header('content-security-policy', POLICY));
    await board.register(serverAdapter.registerPlugin(), { prefix: PATH });
  });
}

import rateLimit from '@fastify/rate-limit';
import type { Connections } from '../../workers/runners/queue/connections.ts';
import type { Settings } from '../settings.ts';
import type { AccessPolicy } from './access.ts';
import type { Api } from './api.ts';
import { buildApi } from './app.ts';
import { describeApi } from './openapi.ts';
import { addQueueBoard } from './operations/queue-board.ts';
import { addWebPage } from './web-page.ts';

/** The API, with what only `termloom serve` needs. */
export async function buildServer(
  connections: Connections,
  limits: Settings['limits'],
  policy: AccessPolicy,
): Promise<Api> {
  const api = await buildApi(connections, limits, policy, async (early) => {
    await early.register(rateLimit, { max: limits.requestsPerMinute, timeWindow: 60_000 });
    await describeApi(early, connections);
  });
  await addWebPage(api);
  await addQueueBoard(api, connections);
  return api;
}

import rateLimit from '@fastify/rate-limit';
import type { Cluster } from '../../workers/cluster.ts';
import type { Settings } from '../settings.ts';
import type { AccessPolicy } from './access.ts';
import type { Api } from './api.ts';
import { buildApi } from './app.ts';
import { describeApi } from './openapi.ts';
import { addQueueBoard } from './queue-board.ts';
import { addWebPage } from './web-page.ts';

/** The API, with what only `termloom serve` needs. */
export async function buildServer(
  cluster: Cluster,
  limits: Settings['limits'],
  policy: AccessPolicy,
): Promise<Api> {
  const api = await buildApi(cluster, limits, policy, async (early) => {
    await early.register(rateLimit, { max: limits.requestsPerMinute, timeWindow: 60_000 });
    await describeApi(early, cluster);
  });
  await addWebPage(api);
  await addQueueBoard(api, cluster);
  return api;
}

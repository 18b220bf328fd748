import rateLimit from '@fastify/rate-limit';
import type { Cluster } from '../../workers/cluster.ts';
import type { Settings } from '../settings.ts';
import type { AccessPolicy } from './access.ts';
import type { Api } from './api.ts';
import { buildApi } from './app.ts';
import { describeApi } from './openapi.ts';

/** The API, with what only `termloom serve` needs. */
export function buildServer(
  cluster: Cluster,
  limits: Settings['limits'],
  policy: AccessPolicy,
): Promise<Api> {
  return buildApi(cluster, limits, policy, async (api) => {
    await api.register(rateLimit, { max: limits.requestsPerMinute, timeWindow: 60_000 });
    await describeApi(api, cluster);
  });
}

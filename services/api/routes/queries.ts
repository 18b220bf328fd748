import type { Cluster } from '../../../workers/cluster.ts';
import type { Api } from '../api.ts';

export function addQueryRoutes(_api: Api, _cluster: Cluster): void {}

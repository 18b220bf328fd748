import { defineStage } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';

export const rankStage = defineStage({
  name: 'rank',
  queue: 'weighting',
  weight: 3,
  plan: once,
  load: async () => (await import('./rank-candidates.ts')).rankCandidates,
});

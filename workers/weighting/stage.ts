import type { ExtractOptions } from '../extraction/options.ts';
import { defineStage } from '../jobs/definition.ts';

export const rankStage = defineStage<ExtractOptions, null>({
  name: 'rank',
  queue: 'weighting',
  weight: 3,
  plan: async () => [null],
  load: async () => (await import('./rank-candidates.ts')).rankCandidates,
});

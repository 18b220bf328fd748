import { defineStage } from '../contract/definition.ts';
import type { ExtractOptions } from '../extraction/options.ts';

export const rankStage = defineStage<ExtractOptions, null>({
  name: 'rank',
  queue: 'weighting',
  weight: 3,
  plan: async () => [null],
  load: async () => (await import('./rank-candidates.ts')).rankCandidates,
});

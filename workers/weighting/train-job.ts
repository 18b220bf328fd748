import { deleteRetired } from '../../db/corpora/shards.ts';
import { deleteUnpublishedTerms } from '../../db/terms/extractions.ts';
import { defineJob, defineStage } from '../contract/definition.ts';
import { type ExtractOptions, extractOptions } from '../extraction/options.ts';
import { extractionStages } from '../extraction/stages.ts';
import { filterStage } from '../filtering/stage.ts';
import { indexingStages } from '../indexing/stages.ts';
import type { TrainOutput } from './train-from-decisions.ts';

const trainStage = defineStage<ExtractOptions, null>({
  name: 'train',
  queue: 'weighting',
  plan: async () => [null],
  load: async () => (await import('./train-from-decisions.ts')).trainFromDecisions,
});

export const trainRankerJob = defineJob<ExtractOptions>({
  name: 'train-ranker',
  description:
    "Trains a ranker on a corpus's accepted and rejected terms. It takes the options of extract that choose candidates.",
  needsCorpus: true,
  options: extractOptions,
  stages: () => [...indexingStages, ...extractionStages, filterStage, trainStage],
  finish: async (context) => (await context.outputs<TrainOutput>('train'))[0],
  async cleanUp({ sql, corpusId }) {
    await deleteUnpublishedTerms(sql, corpusId);
    await deleteRetired(sql, corpusId);
  },
});

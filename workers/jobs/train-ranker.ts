import { defineJob, defineStage } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';
import { extractOptions } from '../extraction/options.ts';
import { corpusCandidates } from '../extraction/source.ts';
import { extractionStages } from '../extraction/stages.ts';
import { filterStages } from '../filtering/stage.ts';
import { indexingStages } from '../indexing/stages.ts';

const train = defineStage({
  name: 'train',
  queue: 'weighting',
  plan: once,
  load: async () => (await import('../weighting/train-from-decisions.ts')).trainFromDecisions,
});

export const trainRankerJob = defineJob({
  name: 'train-ranker',
  description:
    "Trains a ranker on a corpus's accepted and rejected terms. It takes the options of extract that choose candidates.",
  needsCorpus: true,
  options: extractOptions,
  stages: () => [...indexingStages, ...extractionStages, ...filterStages(corpusCandidates), train],
  finish: async ({ outputs }) => (await outputs(train))[0],
  cleanUp: (catalogue) => catalogue.discardTerms(),
});

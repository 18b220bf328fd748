import { defineJob, defineStage } from '../contract/definition.ts';
import { upTo } from '../contract/partitions.ts';
import { matcherFor, patternOptions } from '../extraction/patterns/options.ts';
import { partitionsOf, shardBatches } from '../indexing/batches.ts';
import { indexingStages } from '../indexing/stages.ts';

const tasks = () => import('../extraction/patterns/match.ts');

const match = defineStage({
  name: 'match',
  queue: 'extraction',
  shuffles: true,
  load: async () => (await tasks()).matchShards,
  plan: (context) => shardBatches(context),
});

const count = defineStage({
  name: 'count',
  queue: 'extraction',
  load: async () => (await tasks()).totalPartition,
  plan: async (context) => upTo(await partitionsOf(context)),
});

const write = defineStage({
  name: 'write',
  queue: 'extraction',
  load: async () => (await tasks()).writeMatches,
  plan: async ({ outputs }) => [(await outputs(count)).length],
});

export const patternsJob = defineJob({
  name: 'patterns',
  description:
    'Counts the matches of patterns in a corpus of any size. The result names a file of JSON Lines.',
  needsCorpus: true,
  options: patternOptions,
  check: async ({ options }) => void (await matcherFor(options)),
  stages: () => [...indexingStages, match, count, write],
  finish: async ({ outputs }) => (await outputs(write))[0],
});

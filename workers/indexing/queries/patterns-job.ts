import { defineJob, defineStage, upTo } from '../../contract/definition.ts';
import { indexingStages } from '../stages.ts';
import { partitionsOf, type ShardBatch, shardBatches } from './batches.ts';
import { matcherFor, type PatternOptions, patternOptions } from './pattern-options.ts';

const tasks = () => import('./match-patterns.ts');

const stages = [
  defineStage<PatternOptions, ShardBatch>({
    name: 'match',
    queue: 'extraction',
    plan: (context) => shardBatches(context),
    load: async () => (await tasks()).matchShards,
  }),
  defineStage<PatternOptions, number>({
    name: 'count',
    queue: 'extraction',
    plan: async (context) => upTo(await partitionsOf(context)),
    load: async () => (await tasks()).totalPartition,
  }),
  defineStage<PatternOptions, number>({
    name: 'write',
    queue: 'extraction',
    plan: async ({ outputs }) => [(await outputs('count')).length],
    load: async () => (await tasks()).writeMatches,
  }),
];

export const patternsJob = defineJob<PatternOptions>({
  name: 'patterns',
  description:
    'Counts the matches of patterns in a corpus of any size. The result names a file of JSON Lines.',
  needsCorpus: true,
  options: patternOptions,
  check: async ({ options }) => void (await matcherFor(options)),
  stages: () => [...indexingStages, ...stages],
  finish: async ({ outputs }) => (await outputs('write'))[0],
});

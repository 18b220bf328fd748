import type { ZodType } from 'zod';
import type { PtdComparison, PtdStatistics } from '../../core/dictionaries/statistics.ts';
import { channel } from '../../storage/exchange.ts';
import { defineJob, defineStage, type JobType } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';
import { findInputs, planPartitions } from '../dictionary/inputs.ts';
import { compareOptions, conceptSetOptions, wordPairOptions } from '../dictionary/options.ts';

export interface ComparisonResult extends PtdComparison {
  first: PtdStatistics;
  second: PtdStatistics;
}

interface Options {
  dictionaries: string[];
}

const STATISTICS = channel<PtdStatistics[]>('statistics');

const loadTasks = () => import('../dictionary/report.ts');

const compareStage = defineStage({
  name: 'compare',
  queue: 'dictionary',
  async plan(context) {
    const inputs = await findInputs(context, context.options.dictionaries, 'parallel');
    await context.exchange.put(
      STATISTICS,
      inputs.map(({ statistics }) => statistics),
    );
    return planPartitions(context, inputs, 'parallel');
  },
  load: async () => (await loadTasks()).comparePartition,
});

const compareJob = defineJob({
  name: 'dictionary-compare',
  description: 'Counts the headwords on which two dictionaries agree.',
  needsCorpus: false,
  options: compareOptions,
  check: async (context) => void (await findInputs(context, context.options.dictionaries, 'parallel')),
  stages: () => [compareStage],
  async finish({ exchange, outputs }): Promise<ComparisonResult> {
    const [first, second] = await exchange.get(STATISTICS);
    const [counts, ...others] = await outputs(compareStage);
    for (const key of Object.keys(counts) as (keyof PtdComparison)[]) {
      for (const other of others) counts[key] += other[key];
    }
    return { first, second, ...counts };
  },
});

/** Searches both directions of a pair in partitions, and gathers what they found into one file. */
function pairJob(name: 'ucts' | 'bws', options: ZodType<Options>, description: string): JobType {
  const search = defineStage({
    name: 'search',
    queue: 'dictionary',
    weight: 4,
    async plan(context) {
      const inputs = await findInputs(context, context.options.dictionaries, 'opposite');
      const forward = await planPartitions(context, inputs, 'opposite');
      const backward = await planPartitions(context, inputs.toReversed(), 'opposite');
      return [
        ...forward.map((partition) => ({ ...partition, direction: 'forward' as const })),
        ...backward.map((partition) => ({ ...partition, direction: 'backward' as const })),
      ];
    },
    load: async () => (await loadTasks())[name].search,
  });
  const gather = defineStage({
    name: 'gather',
    queue: 'dictionary',
    plan: once,
    load: async () => (await loadTasks())[name].gather,
  });
  return defineJob({
    name: `dictionary-${name}`,
    description,
    needsCorpus: false,
    options,
    check: async (context) => void (await findInputs(context, context.options.dictionaries, 'opposite')),
    stages: () => [search, gather],
    finish: async ({ outputs }) => (await outputs(gather))[0],
  });
}

export const reportJobs: JobType[] = [
  compareJob,
  pairJob('ucts', conceptSetOptions, 'Finds the sets of words that name one concept in two languages.'),
  pairJob('bws', wordPairOptions, 'Lists the probable word pairs of both directions of a dictionary.'),
];

import type { ZodType } from 'zod';
import type { PtdComparison, PtdStatistics } from '../../core/dictionaries/statistics.ts';
import { getScratch, putScratch } from '../../db/jobs/exchange.ts';
import type { Blob } from '../../db/jobs/files.ts';
import { defineJob, defineStage, type JobType } from '../contract/definition.ts';
import { findInputs, type Partition, planPartitions } from './inputs.ts';
import { compareOptions, conceptSetOptions, wordPairOptions } from './options.ts';

export interface ComparisonResult extends PtdComparison {
  first: PtdStatistics;
  second: PtdStatistics;
}

/** The rows are in a file of JSON Lines, which goes when the job does. */
export interface RowsResult {
  file: Blob;
  rows: number;
}

export interface DirectedPartition extends Partition {
  direction: 'forward' | 'backward';
}

interface Options {
  dictionaries: string[];
}

const loadTasks = () => import('./report.ts');

const compareStage = defineStage<Options, Partition>({
  name: 'compare',
  queue: 'dictionary',
  async plan(context) {
    const inputs = await findInputs(context.sql, context.options.dictionaries, 'parallel');
    await putScratch(
      context.sql,
      context.jobId,
      { name: 'statistics' },
      inputs.map(({ statistics }) => statistics),
    );
    return planPartitions(context, inputs, 'parallel');
  },
  load: async () => (await loadTasks()).comparePartition,
});

const compareJob = defineJob<Options>({
  name: 'dictionary-compare',
  description: 'Counts the headwords on which two dictionaries agree.',
  needsCorpus: false,
  options: compareOptions,
  check: async ({ sql, options }) => void (await findInputs(sql, options.dictionaries, 'parallel')),
  stages: () => [compareStage],
  async finish({ sql, jobId, outputs }): Promise<ComparisonResult> {
    const [first, second] = await getScratch<PtdStatistics[]>(sql, jobId, { name: 'statistics' });
    const [counts, ...others] = await outputs<PtdComparison>('compare');
    for (const key of Object.keys(counts) as (keyof PtdComparison)[]) {
      for (const other of others) counts[key] += other[key];
    }
    return { first, second, ...counts };
  },
});

/** Searches both directions of a pair in partitions, and gathers what they found into one file. */
function pairJob(name: 'ucts' | 'bws', options: ZodType<Options>, description: string): JobType {
  const search = defineStage<Options, DirectedPartition>({
    name: 'search',
    queue: 'dictionary',
    weight: 4,
    async plan(context) {
      const inputs = await findInputs(context.sql, context.options.dictionaries, 'opposite');
      const forward = await planPartitions(context, inputs, 'opposite');
      const backward = await planPartitions(context, inputs.toReversed(), 'opposite');
      return [
        ...forward.map((partition) => ({ ...partition, direction: 'forward' as const })),
        ...backward.map((partition) => ({ ...partition, direction: 'backward' as const })),
      ];
    },
    load: async () => (await loadTasks())[name].search,
  });
  const gather = defineStage<Options, null>({
    name: 'gather',
    queue: 'dictionary',
    plan: async () => [null],
    load: async () => (await loadTasks())[name].gather,
  });
  return defineJob<Options>({
    name: `dictionary-${name}`,
    description,
    needsCorpus: false,
    options,
    check: async ({ sql, options }) => void (await findInputs(sql, options.dictionaries, 'opposite')),
    stages: () => [search, gather],
    finish: async ({ outputs }) => (await outputs<RowsResult>('gather'))[0],
  });
}

export const reportJobs: JobType[] = [
  compareJob,
  pairJob('ucts', conceptSetOptions, 'Finds the sets of words that name one concept in two languages.'),
  pairJob('bws', wordPairOptions, 'Lists the probable word pairs of both directions of a dictionary.'),
];

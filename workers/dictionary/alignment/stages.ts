import type { SkipCounts } from '../../../core/alignment/screening.ts';
import { InputError } from '../../../core/errors.ts';
import { deleteScratch } from '../../../db/jobs/exchange.ts';
import {
  defineStage,
  type JobContext,
  type Stage,
  type TaskRunner,
  upTo,
} from '../../contract/definition.ts';
import { countsName, everyShard, parallelText, partitionsFor, roundsFor, shardCountsName } from './layout.ts';
import type { ParallelTextOptions } from './options.ts';

export interface ParallelTextSummary {
  source: string;
  target: string;
  /** All pairs read, the skipped ones included. */
  pairs: number;
  skipped: SkipCounts;
}

export async function summariseParallelText(context: JobContext<unknown>): Promise<ParallelTextSummary> {
  const { languages, pairs } = await parallelText(context);
  const skipped = { empty: 0, untranslated: 0, tooLong: 0 };
  for (const counts of await context.outputs<SkipCounts>('tokenise')) {
    skipped.empty += counts.empty;
    skipped.untranslated += counts.untranslated;
    skipped.tooLong += counts.tooLong;
  }
  return { source: languages[0], target: languages[1], pairs, skipped };
}

async function refuseIfAllSkipped(context: JobContext<ParallelTextOptions>): Promise<void> {
  const { pairs, skipped } = await summariseParallelText(context);
  const { empty, untranslated, tooLong } = skipped;
  if (empty + untranslated + tooLong < pairs) return;
  const counts = `${empty} empty, ${untranslated} untranslated, ${tooLong} over ${context.options.maxLength} tokens`;
  throw new InputError(`there is no pair to align: ${counts}`);
}

/** One round of EM: each shard's expected counts, and then their sum in each partition. */
function roundStages(round: number): Stage<ParallelTextOptions>[] {
  const plan = (tasksFor: (shards: number) => number) => async (context: JobContext<ParallelTextOptions>) => {
    const { shards } = await parallelText(context);
    return round <= roundsFor(shards, context.options) ? upTo(tasksFor(shards)) : [];
  };
  return [
    defineStage<ParallelTextOptions, number>({
      name: `round ${round}`,
      queue: 'dictionary',
      weight: 5,
      plan: plan((shards) => shards),
      load: async () => (await import('./train.ts')).countShard(round),
      close: async (context) => {
        if (round <= roundsFor((await parallelText(context)).shards, context.options))
          await deleteScratch(context.sql, context.jobId, countsName(round - 1));
      },
    }),
    defineStage<ParallelTextOptions, number>({
      name: `merge ${round}`,
      queue: 'dictionary',
      weight: 0,
      plan: plan(partitionsFor),
      load: async () => (await import('./train.ts')).mergePartition(round),
      close: ({ sql, jobId }) => deleteScratch(sql, jobId, shardCountsName(round)),
    }),
  ];
}

/**
 * From a corpus's documents to a trained model. `loadTokeniser` gives the task that calls `storeBitext` for a shard;
 * after these stages, `linkShard` gives a shard's links.
 */
export function trainingStages<Options extends ParallelTextOptions>(
  { rounds = 2 }: Options,
  loadTokeniser: () => Promise<TaskRunner<Options, number>>,
): Stage<Options>[] {
  return [
    defineStage<Options, null>({
      name: 'read',
      queue: 'dictionary',
      plan: async () => [null],
      load: async () => (await import('./read.ts')).readParallelText,
    }),
    defineStage<Options, number>({
      name: 'tokenise',
      queue: 'dictionary',
      weight: 2,
      plan: everyShard,
      load: loadTokeniser,
      async close(context) {
        await deleteScratch(context.sql, context.jobId, 'texts');
        await refuseIfAllSkipped(context);
      },
    }),
    defineStage<Options, null>({
      name: 'train',
      queue: 'dictionary',
      weight: 3,
      plan: async () => [null],
      load: async () => (await import('./train.ts')).trainOnSample,
      close: ({ sql, jobId }) => deleteScratch(sql, jobId, 'sample'),
    }),
    ...upTo(rounds).flatMap((index) => roundStages(index + 1)),
  ];
}

import type { SkipCounts } from '../../../core/alignment/screening.ts';
import { InputError } from '../../../core/errors.ts';
import { defineStage, type JobContext, type Stage, type TaskRunner } from '../../contract/definition.ts';
import { once, upTo } from '../../contract/partitions.ts';
import {
  countsAfter,
  type ParallelText,
  READ,
  SAMPLE,
  shardCountsIn,
  TEXTS,
  TOKENISE,
  type TokenisedShard,
} from './channels.ts';
import { everyShard, parallelText, partitionsFor, roundsFor } from './layout.ts';
import type { ParallelTextOptions } from './options.ts';

export interface ParallelTextSummary extends Pick<ParallelText, 'unapproved' | 'repeated' | 'columns'> {
  source: string;
  target: string;
  /** All pairs read, the skipped ones included. */
  pairs: number;
  skipped: SkipCounts;
}

export async function summariseParallelText(context: JobContext<unknown>): Promise<ParallelTextSummary> {
  // A job that an earlier release began has none of the last three.
  const { languages, pairs, unapproved = 0, repeated = 0, columns = [] } = await parallelText(context);
  const skipped = { empty: 0, untranslated: 0, tooLong: 0 };
  for (const counts of await context.outputs(TOKENISE)) {
    skipped.empty += counts.empty;
    skipped.untranslated += counts.untranslated;
    skipped.tooLong += counts.tooLong;
  }
  return { source: languages[0], target: languages[1], pairs, skipped, unapproved, repeated, columns };
}

async function refuseIfAllSkipped(context: JobContext<ParallelTextOptions>): Promise<void> {
  const { pairs, skipped, unapproved } = await summariseParallelText(context);
  const { empty, untranslated, tooLong } = skipped;
  if (empty + untranslated + tooLong < pairs) return;
  if (unapproved > 0) {
    const remedy =
      context.options.approval === 'approved'
        ? 'leave out --approved'
        : '--drafts reads fuzzy and machine translations';
    throw new InputError(
      `there is no pair to align: no person has approved any of the ${unapproved} translations; ${remedy}`,
    );
  }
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
    defineStage({
      name: `round ${round}`,
      queue: 'dictionary',
      shuffles: true,
      weight: 5,
      plan: plan((shards) => shards),
      load: async () => (await import('./train.ts')).countShard(round),
      close: async (context) => {
        if (round <= roundsFor((await parallelText(context)).shards, context.options))
          await context.exchange.delete(countsAfter(round - 1));
      },
    }),
    defineStage({
      name: `merge ${round}`,
      queue: 'dictionary',
      weight: 0,
      plan: plan(partitionsFor),
      load: async () => (await import('./train.ts')).mergePartition(round),
      close: ({ exchange }) => exchange.delete(shardCountsIn(round)),
    }),
  ];
}

/**
 * From a corpus's documents to a trained model. `loadTokeniser` gives the task that calls `storeBitext` for a shard;
 * after these stages, `linkShard` gives a shard's links.
 */
export function trainingStages<Options extends ParallelTextOptions>(
  { rounds = 2 }: Options,
  loadTokeniser: () => Promise<TaskRunner<Options, number, TokenisedShard>>,
  { isForTerms = false } = {},
): Stage<Options>[] {
  return [
    defineStage({
      ...READ,
      queue: 'dictionary',
      plan: once,
      load: async () => {
        const { readParallelText } = await import('./read.ts');
        return (context) => readParallelText(context, isForTerms);
      },
    }),
    defineStage({
      ...TOKENISE,
      queue: 'dictionary',
      shuffles: isForTerms,
      weight: 2,
      plan: everyShard,
      load: loadTokeniser,
      async close(context) {
        await context.exchange.delete(TEXTS);
        await refuseIfAllSkipped(context);
      },
    }),
    defineStage({
      name: 'train',
      queue: 'dictionary',
      weight: 3,
      plan: once,
      load: async () => (await import('./train.ts')).trainOnSample,
      close: ({ exchange }) => exchange.delete(SAMPLE),
    }),
    ...upTo(rounds).flatMap((index) => roundStages(index + 1)),
  ];
}

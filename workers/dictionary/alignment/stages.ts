import type { SkipCounts } from '../../../core/alignment/screening.ts';
import { InputError } from '../../../core/errors.ts';
import { defineStage, type JobContext, type Stage, type TaskRunner } from '../../contract/definition.ts';
import { once, upTo } from '../../contract/partitions.ts';
import { countsAfter, type ParallelText, READ, SAMPLE, shardCountsIn, TOKENISE } from './channels.ts';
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

const roundName = (round: number): string => `round ${round}`;

/** One round of EM: each shard's expected counts, and then their sum in each partition. */
function roundStages(round: number): Stage<ParallelTextOptions>[] {
  const plan = (tasksFor: (shards: number) => number) => async (context: JobContext<ParallelTextOptions>) => {
    const { shards } = await parallelText(context);
    return round <= roundsFor(shards, context.options) ? upTo(tasksFor(shards)) : [];
  };
  return [
    defineStage({
      name: roundName(round),
      queue: 'dictionary',
      shuffles: true,
      weight: 3,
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

// From a corpus's documents to a trained model: read, tokenise, train, and the rounds. `linkShard` then gives the links.

export function readStage({ isForTerms = false } = {}): Stage<ParallelTextOptions> {
  return defineStage({
    ...READ,
    queue: 'dictionary',
    plan: once,
    load: async () => {
      const { readParallelText } = await import('./read.ts');
      return (context) => readParallelText(context, isForTerms);
    },
  });
}

/** `load` gives the task that calls `storeBitext` for a shard, and `input` is what that task reads. */
export function tokeniseStage<Options extends ParallelTextOptions>(
  input: { name: string },
  load: () => Promise<TaskRunner<Options, number, SkipCounts>>,
): Stage<Options> {
  return defineStage({
    ...TOKENISE,
    queue: 'dictionary',
    plan: everyShard,
    load,
    async close(context) {
      await context.exchange.delete(input);
      await refuseIfAllSkipped(context);
    },
  });
}

export const trainStage = defineStage({
  name: 'train',
  queue: 'dictionary',
  weight: 2,
  neededBy: roundName(1),
  plan: once,
  load: async () => (await import('./train.ts')).trainOnSample,
  close: ({ exchange }) => exchange.delete(SAMPLE),
});

export function allRoundStages({ rounds = 2 }: ParallelTextOptions): Stage<ParallelTextOptions>[] {
  return upTo(rounds).flatMap((index) => roundStages(index + 1));
}

import { z } from 'zod';
import { corpusSize } from '../../../storage/corpora.ts';
import { defineStage, type JobContext, type Stage } from '../../contract/definition.ts';
import { partitionCount, upTo } from '../../contract/partitions.ts';
import { shardBatches } from '../batches.ts';
import { NGRAM_PARTS } from './channels.ts';

const DEFAULTS = { maxN: 4, minCount: 2 };

/** Recounting pays while the added text is a small share of the corpus, and its n-grams fit in every task. */
const RECOUNT = { mostShare: 0.1, mostShards: 5, shardsPerTask: 20 };

export const ngramOptions = {
  maxN: z.int().min(1).max(8).optional().describe('The longest n-gram to index: as before, or at first 4.'),
  minCount: z
    .int()
    .min(1)
    .max(1_000_000)
    .optional()
    .describe('How often a longer n-gram must occur: as before, or at first 2.'),
};

export interface NgramOptions {
  maxN?: number;
  minCount?: number;
}

/** The shards that the index in hand adds to the published one, if it can be made by recounting their n-grams. */
async function shardsToRecount({ ngrams, shardTokens }: JobContext<unknown>): Promise<number[] | undefined> {
  const [old, next] = [await ngrams.index('published'), await ngrams.index('draft')];
  if (!old || !next) return undefined;
  const kept = new Set(old.shardIds);
  const added = next.shardIds.filter((id) => !kept.has(id));
  const onlyAdds = added.length + kept.size === next.shardIds.length;
  const isAlike = (['maxN', 'minCount', 'partitions'] as const).every((field) => old[field] === next[field]);
  const isSmall =
    next.tokens - old.tokens <= Math.min(RECOUNT.mostShare * old.tokens, RECOUNT.mostShards * shardTokens);
  return onlyAdds && isAlike && isSmall ? added : undefined;
}

const shuffle = defineStage({
  name: 'partition n-grams',
  queue: 'indexing',
  shuffles: true,
  async plan(context: JobContext<NgramOptions>) {
    const { corpus, ngrams, options, shardTokens } = context;
    // Nobody can query a temporary corpus later, so it gets n-grams only on request.
    if ((await corpus.get()).temporary && options.maxN === undefined) return [];
    const shards = await context.shards.list();
    const shardIds = shards.map((shard) => shard.id);
    const current = await ngrams.index('published');
    const maxN = options.maxN ?? current?.maxN ?? DEFAULTS.maxN;
    const minCount = options.minCount ?? current?.minCount ?? DEFAULTS.minCount;
    if (
      current?.maxN === maxN &&
      current.minCount === minCount &&
      current.shardIds.join() === shardIds.join()
    )
      return [];

    const { texts, tokens } = corpusSize(shards);
    const partitions = partitionCount(tokens, shardTokens);
    await ngrams.createDraft({ shardIds, maxN, minCount, partitions, texts, tokens });
    if (await shardsToRecount(context)) return [];
    return shards.map(({ id, splitText }, ordinal) => ({ shardId: id, splitText, ordinal }));
  },
  load: async () => (await import('./count.ts')).shuffleShard,
});

async function everyPartition({ ngrams }: JobContext<unknown>): Promise<number[]> {
  return upTo((await ngrams.index('draft'))?.partitions ?? 0);
}

const count = defineStage({
  name: 'count n-grams',
  queue: 'indexing',
  plan: async (context) => ((await shardsToRecount(context)) ? [] : everyPartition(context)),
  load: async () => (await import('./count.ts')).countPartition,
  close: ({ exchange }) => exchange.delete(NGRAM_PARTS),
});

const recount = defineStage({
  name: 'recount n-grams',
  queue: 'indexing',
  shuffles: true,
  weight: 0,
  async plan(context) {
    const addedShardIds = await shardsToRecount(context);
    if (!addedShardIds) return [];
    const batches = await shardBatches(context, { wholeTexts: true, size: RECOUNT.shardsPerTask });
    return batches.map(({ ordinal, shards }) => ({ ordinal, shards, addedShardIds }));
  },
  load: async () => (await import('./recount.ts')).recountShards,
});

const update = defineStage({
  name: 'update n-grams',
  queue: 'indexing',
  weight: 0,
  plan: async (context) => ((await shardsToRecount(context)) ? everyPartition(context) : []),
  load: async () => (await import('./recount.ts')).updatePartition,
});

/** Follows `indexingStages`, and is skipped when the index is up to date. The job ends with `publishNgrams`. */
export const ngramStages: Stage<NgramOptions>[] = [shuffle, count, recount, update];

export async function publishNgrams({ ngrams }: JobContext<unknown>): Promise<void> {
  const index = await ngrams.index('draft');
  if (index) await ngrams.publish(index);
}

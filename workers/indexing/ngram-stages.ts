import { z } from 'zod';
import { corpusById } from '../../db/corpora/corpora.ts';
import { corpusSize, listShards } from '../../db/corpora/shards.ts';
import { deleteScratch } from '../../db/jobs/exchange.ts';
import {
  createNgramIndex,
  deleteUnpublishedNgramIndex,
  findNgramIndex,
  publishNgramIndex,
} from '../../db/ngrams/ngrams.ts';
import { defineStage, type JobContext, partitionCount, type Stage, upTo } from '../contract/definition.ts';
import type { ShuffleInput } from './count-ngrams.ts';
import { shardBatches } from './queries/batches.ts';
import type { RecountInput } from './recount-ngrams.ts';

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
async function shardsToRecount({
  sql,
  corpusId,
  shardTokens,
}: JobContext<unknown>): Promise<number[] | undefined> {
  const [old, next] = [await findNgramIndex(sql, corpusId), await findNgramIndex(sql, corpusId, false)];
  if (!old || !next) return undefined;
  const kept = new Set(old.shardIds);
  const added = next.shardIds.filter((id) => !kept.has(id));
  const onlyAdds = added.length + kept.size === next.shardIds.length;
  const isAlike = (['maxN', 'minCount', 'partitions'] as const).every((field) => old[field] === next[field]);
  const isSmall =
    next.tokens - old.tokens <= Math.min(RECOUNT.mostShare * old.tokens, RECOUNT.mostShards * shardTokens);
  return onlyAdds && isAlike && isSmall ? added : undefined;
}

const shuffle = defineStage<NgramOptions, ShuffleInput>({
  name: 'partition n-grams',
  queue: 'indexing',
  async plan(context) {
    const { sql, corpusId, options, shardTokens } = context;
    // Nobody can query a temporary corpus later, so it gets n-grams only on request.
    if ((await corpusById(sql, corpusId)).temporary && options.maxN === undefined) return [];
    const shards = await listShards(sql, corpusId);
    const shardIds = shards.map((shard) => shard.id);
    const current = await findNgramIndex(sql, corpusId);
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
    await createNgramIndex(sql, corpusId, { shardIds, maxN, minCount, partitions, texts, tokens });
    if (await shardsToRecount(context)) return [];
    return shards.map(({ id, splitText }, ordinal) => ({ shardId: id, splitText, ordinal }));
  },
  load: async () => (await import('./count-ngrams.ts')).shuffleShard,
});

async function everyPartition({ sql, corpusId }: JobContext<unknown>): Promise<number[]> {
  return upTo((await findNgramIndex(sql, corpusId, false))?.partitions ?? 0);
}

const count = defineStage<NgramOptions, number>({
  name: 'count n-grams',
  queue: 'indexing',
  plan: async (context) => ((await shardsToRecount(context)) ? [] : everyPartition(context)),
  load: async () => (await import('./count-ngrams.ts')).countPartition,
  close: ({ sql, jobId }) => deleteScratch(sql, jobId, 'ngrams'),
});

const recount = defineStage<NgramOptions, RecountInput>({
  name: 'recount n-grams',
  queue: 'indexing',
  weight: 0,
  async plan(context) {
    const addedShardIds = await shardsToRecount(context);
    if (!addedShardIds) return [];
    const batches = await shardBatches(context, { wholeTexts: true, size: RECOUNT.shardsPerTask });
    return batches.map(({ ordinal, shards }) => ({ ordinal, shards, addedShardIds }));
  },
  load: async () => (await import('./recount-ngrams.ts')).recountShards,
});

const update = defineStage<NgramOptions, number>({
  name: 'update n-grams',
  queue: 'indexing',
  weight: 0,
  plan: async (context) => ((await shardsToRecount(context)) ? everyPartition(context) : []),
  load: async () => (await import('./recount-ngrams.ts')).updatePartition,
});

/** Follows `indexingStages`, and is skipped when the index is up to date. Needs the two hooks below. */
export const ngramStages: Stage<NgramOptions>[] = [shuffle, count, recount, update];

export async function publishNgrams({ sql, corpusId }: JobContext<unknown>): Promise<void> {
  const index = await findNgramIndex(sql, corpusId, false);
  if (index) await publishNgramIndex(sql, corpusId, index.id);
}

export function discardNgrams({ sql, corpusId }: JobContext<unknown>): Promise<void> {
  return deleteUnpublishedNgramIndex(sql, corpusId);
}

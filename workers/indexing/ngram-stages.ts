import { z } from 'zod';
import { corpusById } from '../../db/corpora.ts';
import {
  createNgramIndex,
  deleteUnpublishedNgramIndex,
  findNgramIndex,
  publishNgramIndex,
} from '../../db/ngrams.ts';
import { deleteScratch } from '../../db/scratch.ts';
import { corpusSize, listShards } from '../../db/shards.ts';
import { defineStage, type JobContext, partitionCount, type Stage, upTo } from '../jobs/definition.ts';
import type { ShuffleInput } from './count-ngrams.ts';

const DEFAULTS = { maxN: 4, minCount: 2 };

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

const shuffle = defineStage<NgramOptions, ShuffleInput>({
  name: 'partition n-grams',
  queue: 'indexing',
  async plan({ sql, corpusId, options, shardTokens }) {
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
    return shards.map(({ id, splitText }, ordinal) => ({ shardId: id, splitText, ordinal }));
  },
  load: async () => (await import('./count-ngrams.ts')).shuffleShard,
});

const count = defineStage<NgramOptions, number>({
  name: 'count n-grams',
  queue: 'indexing',
  plan: async ({ sql, corpusId }) => upTo((await findNgramIndex(sql, corpusId, false))?.partitions ?? 0),
  load: async () => (await import('./count-ngrams.ts')).countPartition,
  close: ({ sql, jobId }) => deleteScratch(sql, jobId, 'ngrams'),
});

/** Follows `indexingStages`, and is skipped when the index is up to date. Needs the two hooks below. */
export const ngramStages: Stage<NgramOptions>[] = [shuffle, count];

export async function publishNgrams({ sql, corpusId }: JobContext<unknown>): Promise<void> {
  const index = await findNgramIndex(sql, corpusId, false);
  if (index) await publishNgramIndex(sql, corpusId, index.id);
}

export function discardNgrams({ sql, corpusId }: JobContext<unknown>): Promise<void> {
  return deleteUnpublishedNgramIndex(sql, corpusId);
}

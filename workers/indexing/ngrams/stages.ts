import { z } from 'zod';
import { corpusSize } from '../../../storage/corpora.ts';
import type { NgramIndex } from '../../../storage/ngrams.ts';
import { defineStage, type JobContext, type Stage } from '../../contract/definition.ts';
import { until } from '../../contract/order.ts';
import { partitionCount, upTo } from '../../contract/partitions.ts';
import { shardBatches } from '../batches.ts';

const DEFAULTS = { maxN: 4, minCount: 2 };

/** Recounting pays while all that was added since the whole count is a small share, and what is new fits in every task. */
const RECOUNT = { mostShare: 0.1, mostShards: 5, shardsPerTask: 24 };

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

type Wanted = Pick<NgramIndex, 'shardIds' | 'maxN' | 'minCount' | 'tokens'>;

function addedShards(old: NgramIndex, next: Wanted): number[] {
  const kept = new Set(old.shardIds);
  return next.shardIds.filter((id) => !kept.has(id));
}

/** Whether the next index can be had by recounting the n-grams of the shards that it adds. */
function isSmallAddition(old: NgramIndex, next: Wanted, shardTokens: number): boolean {
  const onlyAdds = old.shardIds.length + addedShards(old, next).length === next.shardIds.length;
  return (
    onlyAdds &&
    old.maxN === next.maxN &&
    old.minCount === next.minCount &&
    next.tokens - old.tokens <= RECOUNT.mostShards * shardTokens &&
    next.tokens <= (1 + RECOUNT.mostShare) * (old.baseTokens ?? old.tokens)
  );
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
    const next = { shardIds, maxN, minCount, texts, tokens };
    if (current && isSmallAddition(current, next, shardTokens)) {
      const base = { baseId: current.baseId ?? current.id, baseTokens: current.baseTokens ?? current.tokens };
      await ngrams.createDraft({ ...next, ...base, partitions: current.partitions });
      return [];
    }
    const partitions = partitionCount(tokens, shardTokens);
    await ngrams.createDraft({ ...next, baseId: null, baseTokens: null, partitions });
    return shards.map(({ id, splitText }, ordinal) => ({ shardId: id, splitText, ordinal }));
  },
  load: async () => (await import('./count.ts')).shuffleShard,
});

/** Those of the index in hand, if it is of that kind. */
async function partitionsOf({ ngrams }: JobContext<unknown>, kind: 'whole' | 'changes'): Promise<number[]> {
  const draft = await ngrams.index('draft');
  return draft && kind === (draft.baseId === null ? 'whole' : 'changes') ? upTo(draft.partitions) : [];
}

const count = defineStage({
  name: 'count n-grams',
  queue: 'indexing',
  plan: (context) => partitionsOf(context, 'whole'),
  load: async () => (await import('./count.ts')).countPartition,
});

const recount = defineStage({
  name: 'recount n-grams',
  queue: 'indexing',
  shuffles: true,
  weight: 0,
  async plan(context) {
    const [old, next] = [await context.ngrams.index('published'), await context.ngrams.index('draft')];
    if (!old || !next || next.baseId === null) return [];
    const addedShardIds = addedShards(old, next);
    const batches = await shardBatches(context, { wholeTexts: true, size: RECOUNT.shardsPerTask });
    return batches.map(({ ordinal, shards }) => ({ ordinal, shards, addedShardIds }));
  },
  load: async () => (await import('./recount.ts')).recountShards,
});

const update = defineStage({
  name: 'update n-grams',
  queue: 'indexing',
  weight: 0,
  plan: (context) => partitionsOf(context, 'changes'),
  load: async () => (await import('./recount.ts')).updatePartition,
});

/** The first half of `ngramStages`. It may run beside any stages that do not shuffle. */
export const ngramShuffles: Stage<NgramOptions>[] = until(count.name, [shuffle, recount]);
export const ngramSums: Stage<NgramOptions>[] = [count, update];

/** Follows `indexingStages`, and is skipped when the index is up to date. The job ends with `publishNgrams`. */
export const ngramStages: Stage<NgramOptions>[] = [...ngramShuffles, ...ngramSums];

export async function publishNgrams({ ngrams }: JobContext<unknown>): Promise<void> {
  const index = await ngrams.index('draft');
  if (index) await ngrams.publish(index);
}

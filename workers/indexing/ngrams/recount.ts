import { Recount, updateNgrams } from '../../../core/ngrams/recount.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { upTo } from '../../contract/partitions.ts';
import type { ShardBatch } from '../batches.ts';
import { RECOUNTED, RECOUNTS } from './channels.ts';
import { indexInHand } from './count.ts';

export interface RecountInput extends Pick<ShardBatch, 'ordinal' | 'shards'> {
  addedShardIds: number[];
}

export async function recountShards(
  context: TaskContext<unknown>,
  { ordinal, shards, addedShardIds }: RecountInput,
): Promise<void> {
  const { exchange } = context;
  const { maxN, partitions } = await indexInHand(context);
  const recount = new Recount(await Promise.all(addedShardIds.map((id) => context.shards.stream(id))), maxN);
  for (const { id, splitText } of shards) recount.count(await context.shards.stream(id), splitText);
  await exchange.shuffle(RECOUNTS, ordinal, recount.counts(partitions));
  if (ordinal === 0) await exchange.shuffle(RECOUNTED, 0, recount.spellings(partitions));
}

export async function updatePartition(context: TaskContext<unknown>, partition: number): Promise<void> {
  const { ngrams, exchange } = context;
  const [index, published] = [await indexInHand(context), await ngrams.index('published')];
  if (!published) throw new Error('the n-gram index to update has gone');
  const earlier = await Promise.all(
    upTo(index.maxN).map((i) => (published.baseId === null ? [] : ngrams.load(published, partition, i + 1))),
  );
  const spellings = await exchange.get(RECOUNTED, { partition });
  const parts = await exchange.gather(RECOUNTS, partition);
  await ngrams.save(index, partition, updateNgrams(earlier, spellings, parts, index.minCount));
}

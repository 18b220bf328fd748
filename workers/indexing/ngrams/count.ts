import { countNgrams } from '../../../core/ngrams/count.ts';
import { shuffleNgrams } from '../../../core/ngrams/shuffle.ts';
import type { NgramIndex } from '../../../storage/ngrams.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { NGRAM_PARTS } from './channels.ts';

export interface ShuffleInput {
  shardId: number;
  splitText: string | null;
  ordinal: number;
}

export async function shuffleShard(
  context: TaskContext<unknown>,
  { shardId, splitText, ordinal }: ShuffleInput,
): Promise<void> {
  const { maxN, partitions } = await indexInHand(context);
  const parts = shuffleNgrams(await context.shards.stream(shardId), splitText, maxN, partitions);
  await context.exchange.shuffle(NGRAM_PARTS, ordinal, parts);
}

export async function countPartition(context: TaskContext<unknown>, partition: number): Promise<void> {
  const index = await indexInHand(context);
  const parts = await context.exchange.take(NGRAM_PARTS, partition);
  await context.ngrams.save(index, partition, countNgrams(parts, index.maxN, index.minCount));
}

export async function indexInHand({ ngrams }: TaskContext<unknown>): Promise<NgramIndex> {
  const index = await ngrams.index('draft');
  if (!index) throw new Error('the n-gram index being built has gone');
  return index;
}

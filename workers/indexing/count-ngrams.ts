import { countNgrams } from '../../core/ngrams/count.ts';
import { type NgramPart, shuffleNgrams } from '../../core/ngrams/shuffle.ts';
import { loadStream } from '../../db/corpora/shards.ts';
import { dealScratch, scratchParts } from '../../db/jobs/exchange.ts';
import { findNgramIndex, type NgramIndex, saveNgrams } from '../../db/ngrams/ngrams.ts';
import type { TaskContext } from '../contract/definition.ts';

export interface ShuffleInput {
  shardId: number;
  splitText: string | null;
  ordinal: number;
}

export async function shuffleShard(
  context: TaskContext<unknown>,
  { shardId, splitText, ordinal }: ShuffleInput,
): Promise<void> {
  const { sql, jobId } = context;
  const { maxN, partitions } = await indexInHand(context);
  const parts = shuffleNgrams(await loadStream(sql, shardId), splitText, maxN, partitions);
  await dealScratch(sql, jobId, 'ngrams', ordinal, parts);
}

export async function countPartition(context: TaskContext<unknown>, partition: number): Promise<void> {
  const { sql, jobId } = context;
  const { id, maxN, minCount } = await indexInHand(context);
  const parts: NgramPart[] = [];
  for await (const part of scratchParts<NgramPart>(sql, jobId, 'ngrams', partition)) parts.push(part);
  await saveNgrams(sql, id, partition, countNgrams(parts, maxN, minCount));
}

export async function indexInHand({ sql, corpusId }: TaskContext<unknown>): Promise<NgramIndex> {
  const index = await findNgramIndex(sql, corpusId, false);
  if (!index) throw new Error('the n-gram index being built has gone');
  return index;
}

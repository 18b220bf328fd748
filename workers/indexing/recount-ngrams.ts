import { Recount, type RecountPart, updateNgrams } from '../../core/ngrams/recount.ts';
import { loadStream } from '../../db/corpora/shards.ts';
import { dealScratch, getScratch, scratchParts } from '../../db/jobs/exchange.ts';
import { findNgramIndex, loadNgrams, type NgramIndex, saveNgrams } from '../../db/ngrams/ngrams.ts';
import type { TaskContext } from '../contract/definition.ts';
import { indexInHand } from './count-ngrams.ts';
import type { ShardBatch } from './queries/batches.ts';

export interface RecountInput extends Pick<ShardBatch, 'ordinal' | 'shards'> {
  addedShardIds: number[];
}

export async function recountShards(
  context: TaskContext<unknown>,
  { ordinal, shards, addedShardIds }: RecountInput,
): Promise<void> {
  const { sql, jobId } = context;
  const { maxN, partitions } = await indexInHand(context);
  const recount = new Recount(await Promise.all(addedShardIds.map((id) => loadStream(sql, id))), maxN);
  for (const { id, splitText } of shards) recount.count(await loadStream(sql, id), splitText);
  await dealScratch(sql, jobId, 'recounts', ordinal, recount.counts(partitions));
  if (ordinal === 0) await dealScratch(sql, jobId, 'recounted', 0, recount.spellings(partitions));
}

export async function updatePartition(context: TaskContext<unknown>, partition: number): Promise<void> {
  const { sql, jobId, corpusId } = context;
  const { id, minCount } = await indexInHand(context);
  const tables = await loadNgrams(sql, (await findNgramIndex(sql, corpusId)) as NgramIndex, partition);
  const spellings = await getScratch<string[]>(sql, jobId, { name: 'recounted', partition });
  const parts: RecountPart[] = [];
  for await (const part of scratchParts<RecountPart>(sql, jobId, 'recounts', partition)) parts.push(part);
  await saveNgrams(sql, id, partition, updateNgrams(tables, spellings, parts, minCount));
}

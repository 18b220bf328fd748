import { type Bitext, type BothSides, bitextOf } from '../../../core/alignment/bitext.ts';
import { CountSum, type CountTable, partitionCounts } from '../../../core/alignment/count-table.ts';
import { CountSelection } from '../../../core/alignment/features.ts';
import { findLinks, type Links } from '../../../core/alignment/links.ts';
import { type AlignmentShard, prepareShard } from '../../../core/alignment/shard.ts';
import { trainFromNothing, trainOneRound } from '../../../core/alignment/training.ts';
import { dealScratch, getScratch, putScratch, scratchParts } from '../../../db/jobs/exchange.ts';
import type { TaskContext, TaskRunner } from '../../contract/definition.ts';
import { countsName, parallelText, partitionsFor, roundsFor, shardCountsName } from './layout.ts';
import type { ParallelTextOptions } from './options.ts';

type Context = TaskContext<ParallelTextOptions>;

/** The early rounds need little text, and on a sample they cost the same whatever the size of the corpus. */
export async function trainOnSample({ sql, jobId }: Context): Promise<void> {
  const parts: BothSides<string[]>[][] = [];
  for await (const part of scratchParts<BothSides<string[]>[]>(sql, jobId, 'sample')) parts.push(part);
  const isSample = parts.length > 1;
  const bitext = bitextOf(parts.splice(0).flat());
  await putScratch(sql, jobId, { name: countsName(0) }, trainFromNothing(prepareShard(bitext), { isSample }));
}

/** A shard, and what a round's counts say of its words. The counts pass through one partition at a time. */
async function loadShard(
  { sql, jobId }: Context,
  part: number,
  round: number,
): Promise<{ shard: AlignmentShard; counts: CountTable }> {
  const shard = prepareShard(await getScratch<Bitext>(sql, jobId, { name: 'bitext', part }));
  const selection = new CountSelection(shard.features);
  for await (const counts of scratchParts<CountTable>(sql, jobId, countsName(round))) selection.add(counts);
  return { shard, counts: selection.counts() };
}

export function countShard(round: number): TaskRunner<ParallelTextOptions, number> {
  return async (context, part) => {
    const { shard, counts } = await loadShard(context, part, round - 1);
    const { shards } = await parallelText(context);
    const expected = trainOneRound(shard, counts, { isLast: round === roundsFor(shards, context.options) });
    await dealScratch(
      context.sql,
      context.jobId,
      shardCountsName(round),
      part,
      partitionCounts(expected, partitionsFor(shards)),
    );
  };
}

/** The shards are added in their own order, not that in which they were finished. */
export function mergePartition(round: number): TaskRunner<ParallelTextOptions, number> {
  return async ({ sql, jobId }, partition) => {
    const sum = new CountSum();
    for await (const counts of scratchParts<CountTable>(sql, jobId, shardCountsName(round), partition))
      sum.add(counts);
    await putScratch(sql, jobId, { name: countsName(round), part: partition }, sum.total());
  };
}

/** A shard's words, and their links under the trained model. */
export async function linkShard(context: Context, part: number): Promise<{ bitext: Bitext; links: Links }> {
  const lastRound = roundsFor((await parallelText(context)).shards, context.options);
  const { shard, counts } = await loadShard(context, part, lastRound);
  return { bitext: shard.bitext, links: findLinks(shard, counts) };
}

import { joinBitexts } from '../../../core/alignment/bitext.ts';
import { CountSum, type CountTable, partitionCounts } from '../../../core/alignment/count-table.ts';
import { CountSelection } from '../../../core/alignment/features.ts';
import { findLinks, type Links } from '../../../core/alignment/links.ts';
import { type AlignmentShard, prepareShard } from '../../../core/alignment/shard.ts';
import { alignWhole, trainFromNothing, trainOneRound } from '../../../core/alignment/training.ts';
import type { TaskContext, TaskRunner } from '../../contract/definition.ts';
import { ALL_LINKS, BITEXT, countsAfter, SAMPLE, shardCountsIn } from './channels.ts';
import { parallelText, partitionsFor, roundsFor } from './layout.ts';
import type { ParallelTextOptions } from './options.ts';

type Context = TaskContext<ParallelTextOptions>;

/** The early rounds need little text, and on a sample they cost the same whatever the size of the corpus. */
export async function trainOnSample({ exchange }: Context): Promise<void> {
  const parts = await exchange.gather(SAMPLE);
  if (parts.length === 1) return exchange.put(ALL_LINKS, alignWhole(parts[0]));
  const sample = prepareShard(joinBitexts(parts.splice(0)));
  await exchange.put(countsAfter(0), trainFromNothing(sample, { isSample: true }));
}

/** A shard, and what a round's counts say of its words. The counts pass through one partition at a time. */
async function loadShard(
  { exchange }: Context,
  part: number,
  round: number,
): Promise<{ shard: AlignmentShard; counts: CountTable }> {
  const shard = prepareShard(await exchange.get(BITEXT, { part }));
  const selection = new CountSelection(shard.features);
  for await (const counts of exchange.parts(countsAfter(round))) selection.add(counts);
  return { shard, counts: selection.counts() };
}

export function countShard(round: number): TaskRunner<ParallelTextOptions, number> {
  return async (context, part) => {
    const { shard, counts } = await loadShard(context, part, round - 1);
    const { shards } = await parallelText(context);
    const expected = trainOneRound(shard, counts, { isLast: round === roundsFor(shards, context.options) });
    await context.exchange.shuffle(
      shardCountsIn(round),
      part,
      partitionCounts(expected, partitionsFor(shards)),
    );
  };
}

/** The shards are added in their own order, not that in which they were finished. */
export function mergePartition(round: number): TaskRunner<ParallelTextOptions, number> {
  return async ({ exchange }, partition) => {
    const sum = new CountSum();
    for await (const counts of exchange.parts(shardCountsIn(round), partition)) sum.add(counts);
    await exchange.put(countsAfter(round), sum.total(), { part: partition });
  };
}

export async function linkByLastRound(context: Context, part: number): Promise<Links> {
  const lastRound = roundsFor((await parallelText(context)).shards, context.options);
  const { shard, counts } = await loadShard(context, part, lastRound);
  return findLinks(shard, counts);
}

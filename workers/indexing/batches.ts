import type { ShardIdentity } from '../../core/text/token-stream.ts';
import { corpusSize } from '../../storage/corpora.ts';
import type { JobContext } from '../contract/definition.ts';
import { partitionCount } from '../contract/partitions.ts';

const SHARDS_PER_TASK = 5;

/** A query does little to a token, so a task takes several shards. */
export interface ShardBatch {
  ordinal: number;
  /** The place of its first shard among the corpus's. */
  first: number;
  shards: ShardIdentity[];
  partitions: number;
}

export async function partitionsOf({ shards, shardTokens }: JobContext<unknown>): Promise<number> {
  return partitionCount(corpusSize(await shards.list()).tokens, shardTokens * SHARDS_PER_TASK);
}

/** With `wholeTexts`, the pieces of a split text stay in one batch. */
export async function shardBatches(
  context: JobContext<unknown>,
  { wholeTexts = false, size = SHARDS_PER_TASK } = {},
): Promise<ShardBatch[]> {
  const partitions = await partitionsOf(context);
  const batches: ShardBatch[] = [];
  for (const [first, { id, splitText }] of (await context.shards.list()).entries()) {
    const last = batches.at(-1)?.shards;
    const continuesText = wholeTexts && splitText !== null && last?.at(-1)?.splitText === splitText;
    if (last && (last.length < size || continuesText)) last.push({ id, splitText });
    else batches.push({ ordinal: batches.length, first, shards: [{ id, splitText }], partitions });
  }
  return batches;
}

import type { JobContext } from '../../contract/definition.ts';
import { upTo } from '../../contract/partitions.ts';
import { type ParallelText, READ } from './channels.ts';
import type { ParallelTextOptions } from './options.ts';

// How a job's work is divided into shards, partitions and rounds. It follows from the text, never from the workers.

/** Up to this many shards, a second round is cheap and still pays. */
const FEW_SHARDS = 6;
const SHARDS_PER_PARTITION = 8;

export async function parallelText({ outputs }: JobContext<unknown>): Promise<ParallelText> {
  return (await outputs(READ))[0];
}

export async function everyShard(context: JobContext<unknown>): Promise<number[]> {
  return upTo((await parallelText(context)).shards);
}

export function partitionsFor(shards: number): number {
  return Math.ceil(shards / SHARDS_PER_PARTITION);
}

/** The sample of a single shard is all of it, so it needs no further round. */
export function roundsFor(shards: number, { rounds }: ParallelTextOptions): number {
  if (shards === 1) return 0;
  return rounds ?? (shards <= FEW_SHARDS ? 2 : 1);
}

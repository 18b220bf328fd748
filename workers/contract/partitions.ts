/** `[0, 1, … count - 1]`: the inputs of a stage with a task per partition. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The plan of a stage that has one task. */
export async function once(): Promise<null[]> {
  return [null];
}

const SHARDS_PER_PARTITION = 3;

/** A power of two, so that it seldom changes as a corpus grows and cached parts stay usable. */
export function partitionCount(tokens: number, shardTokens: number): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(tokens / (shardTokens * SHARDS_PER_PARTITION))));
}

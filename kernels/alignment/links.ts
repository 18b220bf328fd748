import { add, all, Floats, Integers, laneOf, times } from './lanes';
import { Batch } from './records';

const LEAST_POSTERIOR: f32 = 0.5;

/**
 * Links the tokens of an inferred batch whose mean posterior is over a half. `ends` holds, per sentence pair, where its
 * next link goes. A pair has fewer links than tokens, since the posteriors of each token add up to 1 at most.
 */
export function linkBatch(
  batch: Batch,
  ends: Integers,
  sources: StaticArray<u16>,
  targets: StaticArray<u16>,
  strengths: Floats,
): void {
  const forward = batch.forward.posteriors;
  const reverse = batch.reverse.posteriors;
  const sourceLength = batch.forward.states;
  const targetLength = batch.reverse.states;
  for (let i = 0, cell = 0; i < sourceLength; i++) {
    for (let j = 0; j < targetLength; j++, cell++) {
      const mean = times(add(forward[j * sourceLength + i], reverse[cell]), all(0.5));
      for (let lanes = i32x4.bitmask(f32x4.gt(mean, all(LEAST_POSTERIOR))); lanes !== 0; lanes &= lanes - 1) {
        const lane = ctz(lanes);
        const link = ends[batch.pairs[lane]]++;
        sources[link] = u16(i);
        targets[link] = u16(j);
        strengths[link] = (laneOf(forward, j * sourceLength + i, lane) + laneOf(reverse, cell, lane)) * 0.5;
      }
    }
  }
}

import { Floats, Integers } from './lanes';

const LEAST_DICE: f32 = 0.5;
const COGNATE_COUNT: f32 = 2;

/** As in core/alignment/bigrams.ts. */
class Bigrams {
  constructor(
    readonly starts: Integers,
    readonly bigrams: StaticArray<u16>,
    readonly signatures: StaticArray<u64>,
  ) {}
}

function sharedBigrams(source: Bigrams, word: i32, target: Bigrams, other: i32): i32 {
  let shared = 0;
  for (let i = source.starts[word]; i < source.starts[word + 1]; i++)
    for (let j = target.starts[other]; j < target.starts[other + 1]; j++)
      shared += i32(source.bigrams[i] === target.bigrams[j]);
  return shared;
}

/** A pseudo-count for each of a source word's pairs that is spelled alike, by the Dice coefficient of its bigrams. */
export function countCognates(
  source: Bigrams,
  target: Bigrams,
  word: i32,
  targets: Integers,
  from: i32,
  to: i32,
  counts: Floats,
): void {
  const size = source.starts[word + 1] - source.starts[word];
  const signature = source.signatures[word];
  const hidden = size - i32(popcnt(signature));
  for (let pair = from; pair < to; pair++) {
    const other = targets[pair];
    const meanSize = f32(size + target.starts[other + 1] - target.starts[other]) * 0.5;
    const mostShared = hidden + i32(popcnt(signature & target.signatures[other]));
    counts[pair] = 0;
    if (f32(mostShared) < LEAST_DICE * meanSize) continue;
    const dice = f32(sharedBigrams(source, word, target, other)) / meanSize;
    if (dice >= LEAST_DICE) counts[pair] = COGNATE_COUNT * dice * dice;
  }
}

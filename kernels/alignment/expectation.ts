import { all, Doubles, Floats, Integers, LANES, laneOf, times } from './lanes';
import { Batch, CountTable, Trellis } from './records';

function countUnlinked(given: Trellis, generated: Trellis, unlinked: Doubles): void {
  const tokens = given.text.tokens;
  for (let lane = 0; lane < LANES; lane++)
    for (let i = 0; i < given.lengths[lane]; i++)
      unlinked[tokens[given.firstTokens[lane] + i]] += laneOf(generated.emptyPosteriors, i, lane);
}

/**
 * Adds an inferred batch to the links of its word pairs. A link counts as the product of its posteriors in the two
 * directions (Liang, Taskar and Klein 2006, "Alignment by Agreement").
 */
export function countBatch(
  batch: Batch,
  negligible: f32,
  links: Floats,
  unlinkedSources: Doubles,
  unlinkedTargets: Doubles,
): void {
  const cells = batch.wordPairs.cells;
  const forward = batch.forward.posteriors;
  const reverse = batch.reverse.posteriors;
  const sourceLength = batch.forward.states;
  const targetLength = batch.reverse.states;
  const first = batch.wordPairs.gridStarts[batch.pairs[0]];
  const size = sourceLength * targetLength;
  for (let i = 0, cell = 0; i < sourceLength; i++) {
    for (let j = 0; j < targetLength; j++, cell++) {
      const product = times(forward[j * sourceLength + i], reverse[cell]);
      const agreed = v128.and(product, f32x4.gt(product, all(negligible)));
      if (!v128.any_true(agreed)) continue;
      links[cells[first + cell]] += f32x4.extract_lane(agreed, 0);
      links[cells[first + cell + size]] += f32x4.extract_lane(agreed, 1);
      links[cells[first + cell + 2 * size]] += f32x4.extract_lane(agreed, 2);
      links[cells[first + cell + 3 * size]] += f32x4.extract_lane(agreed, 3);
    }
  }
  countUnlinked(batch.forward, batch.reverse, unlinkedSources);
  countUnlinked(batch.reverse, batch.forward, unlinkedTargets);
}

/** The links of one source word or prefix, by the target's words or prefixes of the same level. */
class RowSums {
  constructor(
    /** Per target word, its column. */
    readonly columns: Integers,
    readonly sums: Doubles,
    /** The columns whose sums are not 0. */
    readonly touched: Integers,
    public size: i32,
  ) {}

  @inline
  add(word: i32, count: f32): void {
    const column = this.columns[word];
    this.touched[this.size] = column;
    this.size += i32(this.sums[column] === 0);
    this.sums[column] += count;
  }
}

/** Adds the links of a source word's pairs to the sums of each level and to `linkedTargets`, and returns their total. */
export function sumRow(
  targets: Integers,
  from: i32,
  to: i32,
  links: Floats,
  words: RowSums,
  stems: RowSums,
  roots: RowSums,
  linkedTargets: Doubles,
): f64 {
  let total: f64 = 0;
  for (let pair = from; pair < to; pair++) {
    const count = links[pair];
    if (count === 0) continue;
    const word = targets[pair];
    words.add(word, count);
    stems.add(word, count);
    roots.add(word, count);
    linkedTargets[word] += count;
    total += count;
  }
  return total;
}

/** Moves a finished row's sums to the end of a table of `size` counts, and returns its new size. */
export function emitRow(sums: RowSums, row: i32, leastCount: f64, table: CountTable, size: i32): i32 {
  for (let i = 0; i < sums.size; i++) {
    const column = sums.touched[i];
    table.rows[size] = row;
    table.columns[size] = column;
    table.values[size] = f32(sums.sums[column]);
    size += i32(sums.sums[column] >= leastCount);
    sums.sums[column] = 0;
  }
  sums.size = 0;
  return size;
}

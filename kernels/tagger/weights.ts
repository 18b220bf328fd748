// A table from features to rows of weights. A bucket is one cache line: eight features, and the addresses of their rows.
const BUCKET_BYTES: usize = 64;
const ROWS_AT: usize = 32;
const FEATURES_PER_BUCKET = 6;
/** A row with weights for this share of the columns has a place for each, and is added a vector at a time. */
const DENSE_FROM = 6;
/** Marks the address of a dense row. Any other holds its size, and then a column and a weight for each. */
const DENSE: usize = 1;
const MOST_FEATURES = 16;

const found = memory.data(4 * MOST_FEATURES);
const fetched = memory.data(1);

@unmanaged
export class Weights {
  /** The number of columns, which fills whole vectors. */
  width: i32;
  /** A power of two. Features are hashes and come sorted, so their leading bits fill the buckets in order. */
  bucketCount: u32;
  buckets: usize;

  bucketOf(feature: i32): usize {
    return this.buckets + BUCKET_BYTES * <usize>(<u32>feature >>> (clz(this.bucketCount) + 1));
  }

  bucketAfter(bucket: usize): usize {
    const next = bucket + BUCKET_BYTES;
    return next === this.buckets + BUCKET_BYTES * this.bucketCount ? this.buckets : next;
  }

  /** 0 for a feature that has none. */
  rowOf(feature: i32): usize {
    const sought = i32x4.splat(feature);
    let bucket = this.bucketOf(feature);
    while (true) {
      const low = i32x4.bitmask(i32x4.eq(v128.load(bucket), sought));
      const matches = low | (i32x4.bitmask(i32x4.eq(v128.load(bucket, 16), sought)) << 4);
      if (matches) return load<u32>(bucket + 4 * ctz(matches), ROWS_AT);
      if (load<u32>(bucket, BUCKET_BYTES - 4) === 0) return 0;
      bucket = this.bucketAfter(bucket);
    }
  }

  insert(feature: i32, row: usize): void {
    let bucket = this.bucketOf(feature);
    while (load<u32>(bucket, BUCKET_BYTES - 4) !== 0) bucket = this.bucketAfter(bucket);
    while (load<u32>(bucket, ROWS_AT) !== 0) bucket += 4;
    store<i32>(bucket, feature);
    store<u32>(bucket, row, ROWS_AT);
  }

  /** Adds the features' weights to the 16-bit scores of their columns. */
  add(features: usize, count: i32, scores: usize): void {
    for (let first = 0; first < count; first += MOST_FEATURES)
      this.addFew(features + 4 * first, min(count - first, MOST_FEATURES), scores);
  }

  private addFew(features: usize, count: i32, scores: usize): void {
    // Loads that nothing waits for let the processor fetch all the buckets, and then all the rows, at once.
    for (let i = 0; i < count; i++)
      store<u32>(found + 4 * i, load<u32>(this.bucketOf(load<i32>(features + 4 * i))));
    for (let i = 0; i < count; i++) {
      const row = inline.always(this.rowOf(load<i32>(features + 4 * i)));
      store<u32>(found + 4 * i, row);
      store<u8>(fetched, load<u8>(row));
    }
    const bytes = <usize>(2 * this.width);
    for (let i = 0; i < count; i++) {
      const row = <usize>load<u32>(found + 4 * i);
      if (row & DENSE) {
        for (let at: usize = 0; at < bytes; at += 16)
          v128.store(scores + at, i16x8.add(v128.load(scores + at), v128.load(row - DENSE + at)));
      } else if (row) {
        for (let at = row + 2 * load<u8>(row); at > row; at -= 2)
          addWeight(scores, load<u8>(at), load<i8>(at, 1));
      }
    }
  }
}

function addWeight(scores: usize, column: i32, weight: i32): void {
  store<i16>(scores + 2 * column, load<i16>(scores + 2 * column) + weight);
}

function isDense(size: i32, width: i32): bool {
  return size * DENSE_FROM >= width;
}

function bucketsFor(count: i32): u32 {
  return 2 << (31 - clz(count / FEATURES_PER_BUCKET + 1));
}

/** The room that `layOutWeights` needs. */
export function weightBytes(sizes: usize, count: i32, width: i32): usize {
  let bytes = BUCKET_BYTES * (2 + bucketsFor(count));
  for (let i = 0; i < count; i++) {
    const size = <i32>load<u8>(sizes + i);
    bytes += isDense(size, width) ? 2 * width : 2 + 2 * size;
  }
  return bytes;
}

/** Makes a table, in zeroed room, of the arrays of `PackedWeights`. */
export function layOutWeights(
  table: Weights,
  keys: usize,
  sizes: usize,
  columns: usize,
  values: usize,
  count: i32,
  width: i32,
): void {
  table.width = width;
  table.bucketCount = bucketsFor(count);
  table.buckets = (changetype<usize>(table) + offsetof<Weights>() + BUCKET_BYTES) & ~(BUCKET_BYTES - 1);
  // Dense rows follow the buckets, in step with the cache's lines. The others fill the room from its end.
  let nextDense = table.buckets + BUCKET_BYTES * table.bucketCount;
  let lastSparse = changetype<usize>(table) + weightBytes(sizes, count, width);
  for (let i = 0, from = 0; i < count; i++) {
    const size = <i32>load<u8>(sizes + i);
    const dense = isDense(size, width);
    if (!dense) lastSparse -= 2 + 2 * size;
    const row = dense ? nextDense : lastSparse;
    table.insert(load<i32>(keys + 4 * i), dense ? row | DENSE : row);
    if (!dense) store<u8>(row, size);
    for (let place = 1; place <= size; place++, from++) {
      const column = <i32>load<u8>(columns + from);
      // Only a damaged model names a column that it lacks.
      if (column >= width) continue;
      if (dense) addWeight(row, column, load<i8>(values + from));
      else store<u16>(row + 2 * place, column | ((<i32>load<u8>(values + from)) << 8));
    }
    if (dense) nextDense += 2 * width;
  }
}

/** Writes the sum of the features' rows. */
export function sumWeights(table: Weights, features: usize, count: i32, sums: usize): void {
  for (let at = 0; at < 2 * table.width; at += 16) v128.store(sums + at, i16x8.splat(0));
  table.add(features, count, sums);
}

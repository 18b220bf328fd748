import type { PackedWeights } from '../model.ts';

/** Averaged weights smaller than this, in updates, are left out of the model. */
const SMALLEST_WEIGHT = 0.8;

/** Weights, with each update also summed by its time, from which their average follows (Daumé 2006). */
export class AveragedWeights {
  current: Float32Array;
  #timed: Float32Array;

  constructor(size: number) {
    this.current = new Float32Array(size);
    this.#timed = new Float32Array(size);
  }

  reserve(size: number): void {
    if (size <= this.current.length) return;
    const [current, timed] = [new Float32Array(2 * size), new Float32Array(2 * size)];
    current.set(this.current);
    timed.set(this.#timed);
    [this.current, this.#timed] = [current, timed];
  }

  add(index: number, amount: number, time: number): void {
    this.current[index] += amount;
    this.#timed[index] += amount * time;
  }

  average(time: number): Float32Array {
    return this.current.map((weight, index) => weight - this.#timed[index] / time);
  }
}

/** A row of averaged weights for each feature. */
export class WeightRows {
  readonly weights = new AveragedWeights(0);
  /** The number of the example being learned. */
  time = 1;
  readonly #width: number;
  /** Open addressing, as a `Map` took most of the time: a feature, and where its row begins plus one, or 0 if free. */
  #slots = new Int32Array(1 << 12);
  readonly #features: number[] = [];

  constructor(width: number) {
    this.#width = width;
  }

  /** Where a feature's row begins. A feature gets one at its first update. */
  rowOf(feature: number): number {
    const slot = this.#slotOf(feature);
    if (this.#slots[slot + 1] > 0) return this.#slots[slot + 1] - 1;
    const row = this.#features.length * this.#width;
    this.#features.push(feature);
    this.weights.reserve(row + this.#width);
    this.#place(feature, row);
    if (4 * this.#features.length > this.#slots.length) {
      this.#slots = new Int32Array(2 * this.#slots.length);
      for (const [i, each] of this.#features.entries()) this.#place(each, i * this.#width);
    }
    return row;
  }

  #place(feature: number, row: number): void {
    this.#slots.set([feature, row + 1], this.#slotOf(feature));
  }

  #slotOf(feature: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = feature & mask;
    while (slots[slot + 1] > 0 && slots[slot] !== feature) slot = (slot + 2) & mask;
    return slot;
  }

  update(features: ArrayLike<number>, columns: readonly number[], amount: number): void {
    for (let i = 0; i < features.length; i++) {
      const row = this.rowOf(features[i]);
      for (const column of columns) this.weights.add(row + column, amount, this.time);
    }
  }

  /** Adds the features' weights to the scores of their columns. */
  add(features: ArrayLike<number>, scores: Float64Array | Int32Array): void {
    const weights = this.weights.current;
    const width = this.#width;
    for (let i = 0; i < features.length; i++) {
      const row = this.#slots[this.#slotOf(features[i]) + 1] - 1;
      if (row >= 0) for (let column = 0; column < width; column++) scores[column] += weights[row + column];
    }
  }

  /** What the averages may be multiplied by, to fit a byte. */
  widestScale(): number {
    return (
      127 / this.weights.average(this.time).reduce((most, weight) => Math.max(most, Math.abs(weight)), 1)
    );
  }

  /** The averages, rounded to small integers so that sums are exact and the same on every machine. */
  pack(scale = this.widestScale()): PackedWeights {
    const averages = this.weights.average(this.time);
    const keys: number[] = [];
    const sizes: number[] = [];
    const labels: number[] = [];
    const values: number[] = [];
    for (const key of Uint32Array.from(this.#features).sort()) {
      const row = this.rowOf(key | 0);
      const before = values.length;
      for (let label = 0; label < this.#width; label++) {
        const weight = averages[row + label];
        if (Math.abs(weight) < SMALLEST_WEIGHT) continue;
        labels.push(label);
        values.push(Math.round(weight * scale));
      }
      if (values.length === before) continue;
      keys.push(key);
      sizes.push(values.length - before);
    }
    return {
      keys: Uint32Array.from(keys),
      sizes: Uint8Array.from(sizes),
      labels: Uint8Array.from(labels),
      values: Int8Array.from(values),
    };
  }
}

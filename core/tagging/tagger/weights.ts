import type { PackedWeights } from '../model.ts';

/** A model's weights, laid out so that a feature costs at most two cache misses. Most of tagging is such look-ups. */
export class FeatureWeights {
  /** Open addressing, two numbers a slot: a feature, and where its weights begin, or 0 for a free slot. */
  readonly #slots: Int32Array;
  /** Per feature, the number of its weights and then each as weight × 256 + label. */
  readonly #rows: Int16Array;
  readonly #shift: number;
  readonly #found = new Int32Array(256);

  constructor({ keys, sizes, labels, values }: PackedWeights) {
    // Features are hashes and come sorted, so their leading bits fill the slots from first to last.
    this.#shift = Math.clz32(Math.ceil(1.5 * keys.length) + 1);
    const slots = new Int32Array(2 * (2 ** (32 - this.#shift) + keys.length));
    const rows = new Int16Array(1 + keys.length + values.length);
    for (let key = 0, slot = -1, from = 0, at = 1; key < keys.length; key++) {
      slot = Math.max(slot + 1, keys[key] >>> this.#shift);
      slots[2 * slot] = keys[key];
      slots[2 * slot + 1] = at;
      rows[at++] = sizes[key];
      for (const end = from + sizes[key]; from < end; from++) rows[at++] = (values[from] << 8) | labels[from];
    }
    this.#slots = slots;
    this.#rows = rows;
  }

  /** Adds the features' weights to the scores of their labels. */
  add(features: Int32Array, scores: Int32Array | Float64Array): void {
    const slots = this.#slots;
    const rows = this.#rows;
    const found = this.#found;
    const shift = this.#shift;
    // Loops without branches let the processor wait for all the misses at once.
    for (let i = 0; i < features.length; i++) found[i] = slots[2 * (features[i] >>> shift) + 1];
    for (let i = 0; i < features.length; i++) found[i] = rows[found[i]];
    for (let i = 0; i < features.length; i++) {
      let slot = 2 * (features[i] >>> shift);
      while (slots[slot + 1] > 0 && slots[slot] !== features[i]) slot += 2;
      const row = slots[slot + 1];
      for (let at = row + rows[row]; at > row; at--) scores[rows[at] & 0xff] += rows[at] >> 8;
    }
  }
}

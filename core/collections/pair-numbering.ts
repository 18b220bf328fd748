import { hashPair } from '../hash.ts';

/** Numbers pairs of 32-bit integers from 0, in the order they first come. Unlike a Map, it allocates nothing for them. */
export class PairNumbering {
  size = 0;
  /** By number, the two of each pair. */
  #pairs: Uint32Array = new Uint32Array(1024);
  /** Open addressing: a pair's number plus one, or 0 for a free slot. */
  #slots = new Uint32Array(1024);

  numberOf(first: number, second: number): number {
    const slot = this.#slotOf(first, second);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    this.#pairs[2 * this.size] = first;
    this.#pairs[2 * this.size + 1] = second;
    this.#slots[slot] = ++this.size;
    if (2 * this.size === this.#slots.length) this.#grow();
    return this.size - 1;
  }

  /** -1 for a pair that has no number. */
  find(first: number, second: number): number {
    return this.#slots[this.#slotOf(first, second)] - 1;
  }

  /** The first or the second of every pair, by number. */
  members(which: 0 | 1): Uint32Array {
    const members = new Uint32Array(this.size);
    for (let i = 0; i < members.length; i++) members[i] = this.#pairs[2 * i + which];
    return members;
  }

  #slotOf(first: number, second: number): number {
    const slots = this.#slots;
    const pairs = this.#pairs;
    const mask = slots.length - 1;
    let slot = hashPair(first, second) & mask;
    while (slots[slot] > 0 && (pairs[2 * slots[slot] - 2] !== first || pairs[2 * slots[slot] - 1] !== second))
      slot = (slot + 1) & mask;
    return slot;
  }

  #grow(): void {
    const pairs = new Uint32Array(2 * this.#pairs.length);
    pairs.set(this.#pairs);
    this.#pairs = pairs;
    this.#slots = new Uint32Array(pairs.length);
    for (let i = 0; i < this.size; i++) this.#slots[this.#slotOf(pairs[2 * i], pairs[2 * i + 1])] = i + 1;
  }
}

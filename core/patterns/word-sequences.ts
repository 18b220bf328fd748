import { hashPair } from '../hash.ts';

/** Numbers the distinct sequences of words at spans of one stream, from 0, without building a string for each. */
export class WordSequences {
  /** Open addressing: a sequence's number plus 1, or 0 for a free slot. */
  #slots = new Uint32Array(1024);
  readonly #hashes: number[] = [];
  readonly #starts: number[] = [];
  readonly #lengths: number[] = [];

  idOf(wordAt: (token: number) => number, from: number, to: number): number {
    let hash = 1;
    for (let i = from; i < to; i++) hash = hashPair(hash, wordAt(i)) >>> 2;
    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    for (; this.#slots[slot] > 0; slot = (slot + 1) & mask) {
      const id = this.#slots[slot] - 1;
      if (this.#hashes[id] !== hash || this.#lengths[id] !== to - from) continue;
      let same = 0;
      while (from + same < to && wordAt(from + same) === wordAt(this.#starts[id] + same)) same++;
      if (from + same === to) return id;
    }
    this.#starts.push(from);
    this.#lengths.push(to - from);
    this.#slots[slot] = this.#hashes.push(hash);
    if (this.#hashes.length * 2 > mask) this.#grow();
    return this.#hashes.length - 1;
  }

  #grow(): void {
    this.#slots = new Uint32Array(this.#slots.length * 4);
    const mask = this.#slots.length - 1;
    this.#hashes.forEach((hash, id) => {
      let slot = hash & mask;
      while (this.#slots[slot] > 0) slot = (slot + 1) & mask;
      this.#slots[slot] = id + 1;
    });
  }
}

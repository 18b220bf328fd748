import { hashSlice } from './hash.ts';

/** Numbers strings from 0, in the order they first come. Unlike a Map, it finds part of a text without cutting it out. */
export class StringNumbering {
  /** By number. */
  readonly strings: string[] = [];
  /** Open addressing: a string's number plus one, or 0 for a free slot. */
  #slots = new Int32Array(64);
  /** By number, where its characters start, and its hash. Common strings come early, and so share the cache's lines. */
  #entries = new Int32Array(66);
  #characters = new Uint16Array(256);

  numberOf(text: string, from = 0, to = text.length): number {
    const hash = hashSlice(text, from, to) | 0;
    const slot = this.#slotOf(hash, text, from, to);
    return this.#slots[slot] > 0 ? this.#slots[slot] - 1 : this.#add(slot, hash, text, from, to);
  }

  /** -1 for a string that has no number. */
  find(text: string, from = 0, to = text.length): number {
    return this.#slots[this.#slotOf(hashSlice(text, from, to) | 0, text, from, to)] - 1;
  }

  #slotOf(hash: number, text: string, from: number, to: number): number {
    const slots = this.#slots;
    const entries = this.#entries;
    const characters = this.#characters;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      const entry = 2 * (slots[slot] - 1);
      if (entries[entry + 1] !== hash || entries[entry + 2] - entries[entry] !== to - from) continue;
      let at = from;
      for (let own = entries[entry]; at < to && characters[own] === text.charCodeAt(at); own++) at++;
      if (at === to) return slot;
    }
  }

  #add(slot: number, hash: number, text: string, from: number, to: number): number {
    const number = this.strings.push(detached(text.slice(from, to))) - 1;
    let end = this.#entries[2 * number];
    if (end + to - from > this.#characters.length) {
      const grown = new Uint16Array(2 * (end + to - from));
      grown.set(this.#characters);
      this.#characters = grown;
    }
    for (let at = from; at < to; at++) this.#characters[end++] = text.charCodeAt(at);
    this.#entries[2 * number + 1] = hash;
    this.#entries[2 * number + 2] = end;
    this.#slots[slot] = number + 1;
    if (2 * this.strings.length === this.#slots.length) this.#grow();
    return number;
  }

  #grow(): void {
    const slots = new Int32Array(2 * this.#slots.length);
    const entries = new Int32Array(slots.length + 2);
    entries.set(this.#entries);
    const mask = slots.length - 1;
    for (let number = 0; number < this.strings.length; number++) {
      let slot = entries[2 * number + 1] & mask;
      while (slots[slot] > 0) slot = (slot + 1) & mask;
      slots[slot] = number + 1;
    }
    this.#slots = slots;
    this.#entries = entries;
  }
}

/** A copy, since V8 lets a longer slice keep the whole text that it was cut from alive. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

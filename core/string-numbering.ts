import { hashSlice } from './hash.ts';

/** A slot holds a string's hash, its number plus one (0 in a free slot), and where its characters start and end. */
const SLOT = 4;

/** Numbers strings from 0, in the order they first come. Unlike a Map, it finds part of a text without cutting it out. */
export class StringNumbering {
  /** By number. */
  readonly strings: string[] = [];
  #slots = new Int32Array(SLOT * 64);
  #characters = new Uint16Array(256);
  #used = 0;

  numberOf(text: string, from = 0, to = text.length): number {
    const hash = hashSlice(text, from, to) | 0;
    const slot = this.#slotOf(hash, text, from, to);
    return this.#slots[slot + 1] > 0 ? this.#slots[slot + 1] - 1 : this.#add(slot, hash, text, from, to);
  }

  /** -1 for a string that has no number. */
  find(text: string, from = 0, to = text.length): number {
    return this.#slots[this.#slotOf(hashSlice(text, from, to) | 0, text, from, to) + 1] - 1;
  }

  #slotOf(hash: number, text: string, from: number, to: number): number {
    const slots = this.#slots;
    const characters = this.#characters;
    const mask = slots.length - 1;
    for (let slot = Math.imul(hash, SLOT) & mask; ; slot = (slot + SLOT) & mask) {
      if (slots[slot + 1] === 0) return slot;
      if (slots[slot] !== hash || slots[slot + 3] - slots[slot + 2] !== to - from) continue;
      let at = from;
      for (let own = slots[slot + 2]; at < to && characters[own] === text.charCodeAt(at); own++) at++;
      if (at === to) return slot;
    }
  }

  #add(slot: number, hash: number, text: string, from: number, to: number): number {
    if (this.#used + to - from > this.#characters.length) {
      const grown = new Uint16Array(2 * (this.#used + to - from));
      grown.set(this.#characters);
      this.#characters = grown;
    }
    const count = this.strings.push(detached(text.slice(from, to)));
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = count;
    this.#slots[slot + 2] = this.#used;
    for (let at = from; at < to; at++) this.#characters[this.#used++] = text.charCodeAt(at);
    this.#slots[slot + 3] = this.#used;
    if (2 * SLOT * count > this.#slots.length) this.#grow();
    return count - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 1] === 0) continue;
      let slot = Math.imul(old[from], SLOT) & mask;
      while (slots[slot + 1] > 0) slot = (slot + SLOT) & mask;
      for (let i = 0; i < SLOT; i++) slots[slot + i] = old[from + i];
    }
    this.#slots = slots;
  }
}

/** A copy, since V8 lets a longer slice keep the whole text that it was cut from alive. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

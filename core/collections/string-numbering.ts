/**
 * Numbers strings from 0, in the order they first come. Unlike a Map, it finds part of a text without cutting it out.
 * It knows a string by a fingerprint of 64 bits, which two of a million share less than once in ten million times.
 */
export class StringNumbering {
  /** By number. */
  readonly strings: string[] = [];
  /** Open addressing: a string's number plus one, or 0 for a free slot. */
  #slots = new Int32Array(64);
  /** By number, the two halves. Common strings come early, and so share the cache's lines. */
  #fingerprints = new Int32Array(64);

  numberOf(text: string, from = 0, to = text.length): number {
    const slot = this.#slotOf(text, from, to);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    const count = this.strings.push(detached(text.slice(from, to)));
    this.#slots[slot] = count;
    if (2 * count === this.#slots.length) this.#grow();
    return count - 1;
  }

  /** -1 for a string that has no number. */
  find(text: string, from = 0, to = text.length): number {
    return this.#slots[this.#slotOf(text, from, to)] - 1;
  }

  /** If the slot is free, the string's fingerprint is left ready as that of the next number. */
  #slotOf(text: string, from: number, to: number): number {
    let low = Math.imul(to - from + 1, 0x9e3779b1);
    let high = 0x6a09e667;
    for (let at = from; at < to; at++) {
      const code = text.charCodeAt(at);
      low = Math.imul(low ^ (low >>> 15) ^ code, 0x2c1b3c6d);
      high = Math.imul((high ^ (high >>> 13)) + code, 0x297a2d39);
    }
    const slots = this.#slots;
    const fingerprints = this.#fingerprints;
    let slot = homeOf(low, high, slots.length);
    for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1))
      if (fingerprints[2 * slots[slot] - 2] === low && fingerprints[2 * slots[slot] - 1] === high)
        return slot;
    fingerprints[2 * this.strings.length] = low;
    fingerprints[2 * this.strings.length + 1] = high;
    return slot;
  }

  #grow(): void {
    const slots = new Int32Array(2 * this.#slots.length);
    const fingerprints = new Int32Array(slots.length);
    fingerprints.set(this.#fingerprints);
    for (let number = 0; number < this.strings.length; number++) {
      let slot = homeOf(fingerprints[2 * number], fingerprints[2 * number + 1], slots.length);
      while (slots[slot] > 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = number + 1;
    }
    this.#slots = slots;
    this.#fingerprints = fingerprints;
  }
}

/** By the leading bits, which every character has reached. */
function homeOf(low: number, high: number, slotCount: number): number {
  return (low ^ high) >>> (Math.clz32(slotCount) + 1);
}

/** A copy, since V8 lets a longer slice keep the whole text that it was cut from alive. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : ` ${slice}`.slice(1);
}

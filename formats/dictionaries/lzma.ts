// An LZMA encoder with greedy matching, in the terms of Igor Pavlov's specification of the format.

/** lc = 3, lp = 0, pb = 0: text has no alignment. */
export const LZMA_PROPERTIES = 3;

const MIN_MATCH = 4;
const MAX_MATCH = 273;
const HASHED_BYTES = 6;
const HASH_BITS = 18;
const CHAIN_DEPTH = 24;
const STATES = 12;
const FIRST_MATCH_STATE = 7;

function probabilities(count: number): Uint16Array {
  return new Uint16Array(count).fill(1024);
}

export class RangeEncoder {
  readonly #bytes = [0];
  #low = 0;
  #range = 0xffffffff;

  get size(): number {
    return this.#bytes.length + 4;
  }

  bit(model: Uint16Array, index: number, bit: number): void {
    const probability = model[index];
    const bound = (this.#range >>> 11) * probability;
    model[index] += bit ? -(probability >> 5) : (2048 - probability) >> 5;
    this.#narrow(bit ? bound : 0, bit ? this.#range - bound : bound);
  }

  tree(model: Uint16Array, base: number, bits: number, value: number): void {
    for (let shift = bits - 1; shift >= 0; shift--) {
      this.bit(model, base + ((value | (1 << bits)) >> (shift + 1)), (value >> shift) & 1);
    }
  }

  reverseTree(model: Uint16Array, base: number, bits: number, value: number): void {
    for (let shift = 0, node = 1; shift < bits; shift++) {
      const bit = (value >> shift) & 1;
      this.bit(model, base + node, bit);
      node = (node << 1) | bit;
    }
  }

  directBits(bits: number, value: number): void {
    for (let shift = bits - 1; shift >= 0; shift--) {
      const half = this.#range >>> 1;
      this.#narrow((value >> shift) & 1 ? half : 0, half);
    }
  }

  finish(): Uint8Array {
    for (let i = 0; i < 4; i++) this.#shift();
    return Uint8Array.from(this.#bytes);
  }

  #narrow(start: number, range: number): void {
    this.#low += start;
    if (this.#low >= 2 ** 32) {
      this.#low -= 2 ** 32;
      for (let i = this.#bytes.length - 1; ++this.#bytes[i] === 256; i--) this.#bytes[i] = 0;
    }
    this.#range = range < 2 ** 24 ? range * 256 : range;
    if (range < 2 ** 24) this.#shift();
  }

  #shift(): void {
    this.#bytes.push(this.#low >>> 24);
    this.#low = (this.#low & 0xffffff) * 256;
  }
}

/** Finds earlier copies of the bytes at a position, through chains of positions with the same hash. */
class MatchFinder {
  readonly #data: Buffer;
  readonly #latest = new Int32Array(1 << HASH_BITS).fill(-1);
  readonly #earlier: Int32Array;
  #indexed = 0;

  constructor(data: Buffer) {
    this.#data = data;
    this.#earlier = new Int32Array(data.length).fill(-1);
  }

  longest(position: number): { length: number; distance: number } {
    const data = this.#data;
    for (; this.#indexed <= Math.min(position, data.length - HASHED_BYTES); this.#indexed++) {
      let hash = 0;
      for (let i = 0; i < HASHED_BYTES; i++) hash = Math.imul(hash + data[this.#indexed + i], 0x9e3779b1);
      this.#earlier[this.#indexed] = this.#latest[hash >>> (32 - HASH_BITS)];
      this.#latest[hash >>> (32 - HASH_BITS)] = this.#indexed;
    }
    const limit = Math.min(MAX_MATCH, data.length - position);
    const best = { length: 0, distance: 0 };
    let start = this.#earlier[position];
    for (let tried = 0; start >= 0 && tried < CHAIN_DEPTH; tried++, start = this.#earlier[start]) {
      let length = 0;
      while (length < limit && data[start + length] === data[position + length]) length++;
      // A farther match costs more bits, so one more byte does not pay for it.
      if (length <= best.length + 1) continue;
      best.length = length;
      best.distance = position - start;
    }
    return best;
  }
}

/** Encodes one window of data, with nothing before it, a symbol at a time. */
export class LzmaEncoder {
  readonly #data: Buffer;
  readonly #finder: MatchFinder;
  readonly #isMatch = probabilities(STATES);
  readonly #isRepeat = probabilities(STATES);
  readonly #literals = probabilities(0x300 << 3);
  readonly #lengthChoice = probabilities(2);
  readonly #lengths = probabilities(16 + 256);
  readonly #distanceSlots = probabilities(4 << 6);
  readonly #shortDistances = probabilities(128);
  readonly #alignment = probabilities(16);
  #state = 0;
  #lastDistance = 1;

  constructor(data: Buffer) {
    this.#data = data;
    this.#finder = new MatchFinder(data);
  }

  /** Encodes a literal or a match at `position`, and returns how many bytes it stands for. */
  encode(coder: RangeEncoder, position: number): number {
    const { length, distance } = this.#finder.longest(position);
    const isMatch = length >= MIN_MATCH;
    coder.bit(this.#isMatch, this.#state, Number(isMatch));
    if (!isMatch) {
      this.#literal(coder, position);
      this.#state = this.#state < 4 ? 0 : this.#state - (this.#state < 10 ? 3 : 6);
      return 1;
    }
    coder.bit(this.#isRepeat, this.#state, 0);
    this.#length(coder, length - 2);
    this.#distance(coder, distance - 1, Math.min(length - 2, 3));
    this.#state = this.#state < FIRST_MATCH_STATE ? 7 : 10;
    this.#lastDistance = distance;
    return length;
  }

  #literal(coder: RangeEncoder, position: number): void {
    const byte = this.#data[position];
    const base = position === 0 ? 0 : 0x300 * (this.#data[position - 1] >> 5);
    // After a match, the byte that would have continued it predicts this one, up to the first bit that differs.
    let isPredicted = this.#state >= FIRST_MATCH_STATE;
    const predicted = isPredicted ? this.#data[position - this.#lastDistance] : 0;
    for (let shift = 7; shift >= 0; shift--) {
      const bit = (byte >> shift) & 1;
      const predictedBit = (predicted >> shift) & 1;
      const context = isPredicted ? (1 + predictedBit) << 8 : 0;
      coder.bit(this.#literals, base + context + ((byte | 0x100) >> (shift + 1)), bit);
      isPredicted &&= bit === predictedBit;
    }
  }

  #length(coder: RangeEncoder, length: number): void {
    coder.bit(this.#lengthChoice, 0, Number(length >= 8));
    if (length >= 8) coder.bit(this.#lengthChoice, 1, Number(length >= 16));
    if (length < 16) coder.tree(this.#lengths, length & 8, 3, length & 7);
    else coder.tree(this.#lengths, 16, 8, length - 16);
  }

  #distance(coder: RangeEncoder, distance: number, lengthState: number): void {
    const lowBits = 30 - Math.clz32(distance);
    const slot = distance < 4 ? distance : 2 * (lowBits + 1) + ((distance >> lowBits) & 1);
    coder.tree(this.#distanceSlots, lengthState << 6, 6, slot);
    if (slot < 4) return;
    const rest = distance & ((1 << lowBits) - 1);
    if (slot < 14) {
      coder.reverseTree(this.#shortDistances, distance - rest - slot, lowBits, rest);
    } else {
      coder.directBits(lowBits - 4, rest >> 4);
      coder.reverseTree(this.#alignment, 0, 4, rest & 15);
    }
  }
}

// Linear counting (Whang, Vander-Zanden and Taylor 1990): each word sets one bit, so sketches merge in any order.

/** The 32-bit numbers in the sketch of one side. */
export const SKETCH_SIZE = 4;
const BITS = SKETCH_SIZE * 32;

/** How many bits of a word's hash choose its bit in a sketch. */
export const HASH_BITS = Math.log2(BITS);

export function sketchBit(hash: number): number {
  return hash & (BITS - 1);
}

export function addToSketch(sketches: Uint32Array, offset: number, bit: number): void {
  sketches[offset + (bit >>> 5)] |= 1 << (bit & 31);
}

/** About how many different words were added. It levels off near 700. */
export function distinctInSketch(sketches: ArrayLike<number>, offset: number): number {
  let empty = BITS;
  for (let i = offset; i < offset + SKETCH_SIZE; i++) {
    for (let bits = sketches[i] | 0; bits !== 0; bits &= bits - 1) empty--;
  }
  return Math.round(BITS * Math.log(BITS / Math.max(empty, 0.5)));
}

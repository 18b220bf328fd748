/**
 * Numbers strings from 0, in the order they first come, without keeping them. Unlike a Map, it finds part of a text without
 * cutting it out, lies outside the heap, and is plain data that another task can use as it arrives.
 * It knows a string by a fingerprint of 64 bits, which two of a million share less than once in ten million times.
 */
export interface StringIndex {
  size: number;
  /** Open addressing: a string's number plus one, or 0 for a free slot. */
  slots: Int32Array;
  /** By number, the two halves. Common strings come early, and so share the cache's lines. */
  fingerprints: Int32Array;
}

export function emptyIndex(): StringIndex {
  return { size: 0, slots: new Int32Array(64), fingerprints: new Int32Array(64) };
}

/** A new string gets the next number. */
export function numberIn(index: StringIndex, text: string, from = 0, to = text.length): number {
  const slot = slotOf(index, text, from, to);
  if (index.slots[slot] > 0) return index.slots[slot] - 1;
  index.slots[slot] = ++index.size;
  if (2 * index.size === index.slots.length) grow(index);
  return index.size - 1;
}

/** −1 for a string that has no number. */
export function findIn(index: StringIndex, text: string, from = 0, to = text.length): number {
  return index.slots[slotOf(index, text, from, to)] - 1;
}

/** If the slot is free, the string's fingerprint is left ready as that of the next number. */
function slotOf({ size, slots, fingerprints }: StringIndex, text: string, from: number, to: number): number {
  let low = Math.imul(to - from + 1, 0x9e3779b1);
  let high = 0x6a09e667;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ (low >>> 15) ^ code, 0x2c1b3c6d);
    high = Math.imul((high ^ (high >>> 13)) + code, 0x297a2d39);
  }
  let slot = homeOf(low, high, slots.length);
  for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1))
    if (fingerprints[2 * slots[slot] - 2] === low && fingerprints[2 * slots[slot] - 1] === high) return slot;
  fingerprints[2 * size] = low;
  fingerprints[2 * size + 1] = high;
  return slot;
}

function grow(index: StringIndex): void {
  const slots = new Int32Array(2 * index.slots.length);
  const fingerprints = new Int32Array(slots.length);
  fingerprints.set(index.fingerprints);
  for (let number = 0; number < index.size; number++) {
    let slot = homeOf(fingerprints[2 * number], fingerprints[2 * number + 1], slots.length);
    while (slots[slot] > 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = number + 1;
  }
  index.slots = slots;
  index.fingerprints = fingerprints;
}

/** By the leading bits, which every character has reached. */
function homeOf(low: number, high: number, slotCount: number): number {
  return (low ^ high) >>> (Math.clz32(slotCount) + 1);
}

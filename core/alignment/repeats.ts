import { hashText } from '../hash.ts';
import type { BothSides } from './bitext.ts';

/** A pair is forgotten when another takes its slot, so that memory does not grow with the corpus. */
const SLOTS = 1 << 22;
const NOT_WORDS = /[^\p{L}\p{M}]+/gu;

/** Tells the pairs that have come before, but for case, numbers and punctuation. */
export class RepeatFilter {
  /** How many repeats there were. */
  count = 0;
  readonly #fingerprints = new Uint32Array(SLOTS);

  isNew(pair: BothSides<string>): boolean {
    const sides = pair.map((text) => text.replace(NOT_WORDS, '').toLowerCase());
    if (sides.includes('')) return true;
    const slot = hashText(sides.join('\t')) % SLOTS;
    const fingerprint = hashText(sides.reverse().join('\n'));
    const isRepeat = this.#fingerprints[slot] === fingerprint;
    this.#fingerprints[slot] = fingerprint;
    if (isRepeat) this.count++;
    return !isRepeat;
  }
}

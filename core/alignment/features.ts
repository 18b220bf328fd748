import { hashPair, hashText } from '../hash.ts';
import { type Bitext, type BothSides, onBothSides } from './bitext.ts';
import { type CountTable, CountTableBuilder } from './count-table.ts';

/**
 * Counts are kept for each word and for its first five and first three letters. The prefixes stand in for lemma
 * and root in any language that inflects at the end, and a rare word borrows from them.
 */
const PREFIX_LENGTHS = [Number.POSITIVE_INFINITY, 5, 3];
export const LEVELS = PREFIX_LENGTHS.length;

/** Columns that hold a statistic of their row, rather than its links with another feature. */
export const Statistic = { occurrences: 0, links: 1, unlinked: 2, firstJump: 3 } as const;
/** Rows that hold a side's totals, and the jumps from the start of its sentences. */
export const TOTAL_ROWS: BothSides<number> = [0, 1];
export const START_ROWS: BothSides<number> = [2, 3];
/** The features below this are those rows and columns. Each is its own key. */
export const RESERVED_FEATURES = 16;

/**
 * A shard's words and prefixes. A key is a hash, so shards agree on it without a common vocabulary. The one word in
 * several thousand that shares its key, in a vocabulary of a million, merely shares its counts.
 */
export interface Features {
  keys: Uint32Array;
  /** By side, level and word. */
  ofWord: BothSides<Uint32Array[]>;
}

const BEYOND_ASCII = /[^ -~]/;
const HAN = /^\p{sc=Han}/u;
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u0652]/g;

/** Decomposing drops accents, and spells a Korean syllable in letters. One Chinese character is a root. */
function prefixOf(word: string, length: number): string {
  if (!BEYOND_ASCII.test(word)) return word.slice(0, length);
  const letters = word.normalize('NFD').replace(ACCENTS, '');
  return letters.slice(0, HAN.test(word) ? length / 2 : length);
}

export function featuresOf(bitext: Bitext): Features {
  const keys = Array.from({ length: RESERVED_FEATURES }, (_, id) => id);
  const ids = new Map<number, number>();
  function featureOf(text: string, kind: number): number {
    // Signed integers are much faster as a Map's keys.
    const key = hashPair(hashText(text), kind) | 0;
    let id = ids.get(key);
    if (id === undefined) {
      id = keys.push(key >= 0 && key < RESERVED_FEATURES ? ~key : key) - 1;
      ids.set(key, id);
    }
    return id;
  }
  const ofWord = onBothSides((side) =>
    PREFIX_LENGTHS.map((length, level) => {
      const { words } = bitext[side];
      return new Uint32Array(
        words.map((word) => featureOf(level === 0 ? word : prefixOf(word, length), side * LEVELS + level)),
      );
    }),
  );
  return { keys: new Uint32Array(keys), ofWord };
}

/** A shard's counts as other shards can read them. */
export function byKey({ rows, columns, values }: CountTable, { keys }: Features): CountTable {
  return { rows: rows.map((id) => keys[id]), columns: columns.map((id) => keys[id]), values };
}

/** Takes, from the partitions of a corpus's counts, those that a shard has features for. */
export class CountSelection {
  readonly #selected = new CountTableBuilder();
  readonly #keys: Uint32Array;
  /** Open addressing: a feature, or -1 for a free slot. */
  readonly #slots: Int32Array;

  constructor({ keys }: Features) {
    this.#keys = keys;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * keys.length))).fill(-1);
    for (let id = 0; id < keys.length; id++) this.#slots[this.#slotOf(keys[id])] = id;
  }

  add({ rows, columns, values }: CountTable): void {
    for (let i = 0, row = -1; i < rows.length; i++) {
      if (i === 0 || rows[i] !== rows[i - 1]) row = this.#slots[this.#slotOf(rows[i])];
      const column = row < 0 ? -1 : this.#slots[this.#slotOf(columns[i])];
      if (column >= 0) this.#selected.add(row, column, values[i]);
    }
  }

  counts(): CountTable {
    return this.#selected.build();
  }

  #slotOf(key: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = key & mask;
    while (slots[slot] >= 0 && this.#keys[slots[slot]] !== key) slot = (slot + 1) & mask;
    return slot;
  }
}

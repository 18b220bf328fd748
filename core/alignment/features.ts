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

const HAN = /^\p{sc=Han}/u;
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u0652]/g;

/** Decomposing drops accents, and spells a Korean syllable in letters. One Chinese character is a root. */
function prefixesOf(word: string): string[] {
  const letters = word.normalize('NFD').replace(ACCENTS, '');
  const lettersPerCharacter = HAN.test(word) ? 2 : 1;
  return PREFIX_LENGTHS.map((length, level) =>
    level === 0 ? word : letters.slice(0, length / lettersPerCharacter),
  );
}

export function featuresOf(bitext: Bitext): Features {
  const ids = new Map<number, number>();
  for (let id = 0; id < RESERVED_FEATURES; id++) ids.set(id, id);
  const ofWord = onBothSides((side) => {
    const { words } = bitext[side];
    const levels = PREFIX_LENGTHS.map(() => new Uint32Array(words.length));
    for (const [word, text] of words.entries()) {
      for (const [level, prefix] of prefixesOf(text).entries()) {
        const key = keyOf(prefix, side * LEVELS + level);
        if (!ids.has(key)) ids.set(key, ids.size);
        levels[level][word] = ids.get(key) as number;
      }
    }
    return levels;
  });
  return { keys: Uint32Array.from(ids.keys()), ofWord };
}

function keyOf(text: string, kind: number): number {
  return Math.max(RESERVED_FEATURES, hashPair(hashText(text), kind) >>> 0);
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
    for (let i = 0; i < rows.length; i++) {
      const row = this.#slots[this.#slotOf(rows[i])];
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

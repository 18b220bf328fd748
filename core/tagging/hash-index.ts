/**
 * Finds a 32-bit hash among sorted ones. Models keep hashes instead of strings, so that loading one
 * parses nothing: it only builds this directory of where each run of leading bits begins.
 */
export class HashIndex {
  readonly #keys: Uint32Array;
  readonly #runStarts: Uint32Array;
  readonly #shift: number;

  constructor(sortedKeys: Uint32Array) {
    const bits = Math.max(1, 31 - Math.clz32(sortedKeys.length));
    const shift = 32 - bits;
    const runStarts = new Uint32Array(2 ** bits + 1);
    for (let i = 0; i < sortedKeys.length; i++) runStarts[(sortedKeys[i] >>> shift) + 1]++;
    for (let run = 1; run < runStarts.length; run++) runStarts[run] += runStarts[run - 1];
    this.#keys = sortedKeys;
    this.#runStarts = runStarts;
    this.#shift = shift;
  }

  /** The key's position, or -1. */
  find(key: number): number {
    const run = key >>> this.#shift;
    const end = this.#runStarts[run + 1];
    for (let i = this.#runStarts[run]; i < end; i++) if (this.#keys[i] === key >>> 0) return i;
    return -1;
  }
}

/** A map from hashes to a few distinct values, as it is stored. */
export interface PackedTable<Value> {
  keys: Uint32Array;
  /** Per key, an index into `values`. */
  choices: Uint16Array;
  values: Value[];
}

const MAX_VALUES = 0x10000;

/** Packs a map. Should it have more distinct values than fit, the entries with the last ones are left out. */
export function packTable<Value>(entries: ReadonlyMap<number, Value>): PackedTable<Value> {
  const values = [...new Set(entries.values())].slice(0, MAX_VALUES);
  const choiceOf = new Map(values.map((value, choice) => [value, choice]));
  const kept = [...entries]
    .map(([key, value]) => ({ key, choice: choiceOf.get(value) ?? -1 }))
    .filter(({ choice }) => choice >= 0)
    .sort((a, b) => a.key - b.key);
  return {
    keys: Uint32Array.from(kept, ({ key }) => key),
    choices: Uint16Array.from(kept, ({ choice }) => choice),
    values,
  };
}

export function tableReader<Value>(table: PackedTable<Value>): (key: number) => Value | undefined {
  const index = new HashIndex(table.keys);
  return (key) => {
    const position = index.find(key);
    return position < 0 ? undefined : table.values[table.choices[position]];
  };
}

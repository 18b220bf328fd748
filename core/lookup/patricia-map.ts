import { NONE, PatriciaTree, ROOT, type TreeData } from './patricia-tree.ts';

/** What a search needs of a map: its keys, and the value for each key's number. */
export interface Searchable<Value> {
  readonly tree: PatriciaTree;
  valueAt(entry: number): Value;
}

export interface MapData<Value> {
  tree: TreeData;
  values: Value[];
}

export interface MultimapData<Value> extends MapData<Value> {
  newest: number[];
  older: number[];
}

function* entriesOf<Value>(map: Searchable<Value>): Generator<[string, Value]> {
  for (const [node, key] of map.tree.descendants(ROOT, '')) {
    if (map.tree.entry(node) !== NONE) yield [key, map.valueAt(map.tree.entry(node))];
  }
}

/** A map from strings to one value each, which can be searched by prefix, case and equivalence. */
export class PatriciaMap<Value> implements Searchable<Value> {
  readonly tree: PatriciaTree;
  readonly #values: Value[];

  constructor(data?: MapData<Value>) {
    this.tree = new PatriciaTree(data?.tree);
    this.#values = data?.values ?? [];
  }

  get size(): number {
    return this.tree.size;
  }

  /** Returns the value that the key had before, which stays unless `replace` is set. */
  add(key: string, value: Value, { replace = false } = {}): Value | undefined {
    const entry = this.tree.insert(key);
    const previous = this.#values.at(entry);
    if (replace || entry === this.#values.length) this.#values[entry] = value;
    return previous;
  }

  get(key: string): Value | undefined {
    const entry = this.tree.find(key);
    return entry === NONE ? undefined : this.#values[entry];
  }

  valueAt(entry: number): Value {
    return this.#values[entry];
  }

  /** In code point order. */
  [Symbol.iterator](): Generator<[string, Value]> {
    return entriesOf(this);
  }

  toData(): MapData<Value> {
    return { tree: this.tree.toData(), values: this.#values.slice() };
  }
}

/** A `PatriciaMap` with any number of values a key, which come back newest first. */
export class PatriciaMultimap<Value> implements Searchable<Value[]> {
  readonly tree: PatriciaTree;
  readonly #values: Value[];
  /** Per key, the index of its newest value; and per value, that of the one before it. */
  readonly #newest: number[];
  readonly #older: number[];

  constructor(data?: MultimapData<Value>) {
    this.tree = new PatriciaTree(data?.tree);
    this.#values = data?.values ?? [];
    this.#newest = data?.newest ?? [];
    this.#older = data?.older ?? [];
  }

  /** The number of keys. */
  get size(): number {
    return this.tree.size;
  }

  add(key: string, value: Value): void {
    const entry = this.tree.insert(key);
    this.#older.push(this.#newest[entry] ?? NONE);
    this.#newest[entry] = this.#values.push(value) - 1;
  }

  get(key: string): Value[] {
    const entry = this.tree.find(key);
    return entry === NONE ? [] : this.valueAt(entry);
  }

  valueAt(entry: number): Value[] {
    const values: Value[] = [];
    for (let i = this.#newest[entry]; i !== NONE; i = this.#older[i]) values.push(this.#values[i]);
    return values;
  }

  /** In code point order. */
  [Symbol.iterator](): Generator<[string, Value[]]> {
    return entriesOf(this);
  }

  toData(): MultimapData<Value> {
    const [newest, older] = [this.#newest.slice(), this.#older.slice()];
    return { tree: this.tree.toData(), values: this.#values.slice(), newest, older };
  }
}

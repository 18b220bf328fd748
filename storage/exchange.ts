import { inBatches } from '../core/collections/batches.ts';
import { pack, packJson, unpack } from './codecs/packed.ts';

/** Names the bulk data that one stage passes to a later one, and fixes its type. */
export interface Channel<Value> {
  name: string;
  /** By default, `pack`. */
  pack?(value: unknown): Buffer;
  /** Only for the compiler. */
  type?: (value: Value) => Value;
}

export function channel<Value>(name: string): Channel<Value> {
  return { name };
}

/** For many small objects and strings, with no Map or typed array among them. */
export function jsonChannel<Value>(name: string): Channel<Value> {
  return { name, pack: packJson };
}

/** Where a value lies in its channel. A map task writes its own `part` of every `partition`. */
export interface Slot {
  partition: number;
  part: number;
}

export interface ExchangeStore {
  write(channel: string, rows: (Slot & { bytes: Uint8Array })[]): Promise<void>;
  /** Those of the slots that are filled, in the order given. */
  read(channel: string, slots: Slot[]): Promise<Uint8Array[]>;
  /** In the order of their parts. */
  list(channel: string, partition: number): Promise<(Slot & { size: number })[]>;
  channels(): Promise<string[]>;
  /** One partition of each, or else all. */
  delete(channels: string[], partition?: number): Promise<void>;
}

/** One task's share of a shuffle's second level: some groups of a run of parts. */
export interface Regrouping {
  channel: string;
  groups: number[];
  parts: number[];
}

/**
 * A row for each part of each partition would make their number the square of the corpus's size. So a shuffle to more
 * partitions than this has two levels. A map task writes a bundle for each group of partitions, and `regroup` turns
 * the bundles of a run of parts into one row for each partition.
 */
const GROUPS = 32;
/** One group of so many parts is as much as three map tasks wrote. */
const RUN_PARTS = 3 * GROUPS;
const BUNDLES = ' in bundles';
const RUNS = ' in runs';

/** About how much of a partition is fetched at a time. */
const FETCH_BYTES = 4 << 20;

/** A job's intermediate results, which end with it. */
export class Exchange {
  readonly #store: ExchangeStore;

  constructor(store: ExchangeStore) {
    this.#store = store;
  }

  put<Value>(to: Channel<Value>, value: NoInfer<Value>, slot: Partial<Slot> = {}): Promise<void> {
    return this.#store.write(to.name, [{ partition: 0, part: 0, ...slot, bytes: (to.pack ?? pack)(value) }]);
  }

  /** A map task's `part` of each partition, in the order of the partitions. Its stage says that it `shuffles`. */
  shuffle<Value>(to: Channel<Value>, part: number, values: NoInfer<Value>[]): Promise<void> {
    if (values.length <= GROUPS) return this.#store.write(to.name, rowsOf(part, values, to.pack));
    const bundles = Array.from({ length: GROUPS }, (): Value[] => []);
    for (const [partition, value] of values.entries()) bundles[partition % GROUPS].push(value);
    return this.#store.write(to.name + BUNDLES, rowsOf(part, bundles, to.pack));
  }

  async get<Value>(from: Channel<Value>, { partition = 0, part = 0 }: Partial<Slot> = {}): Promise<Value> {
    const values = await this.#read<Value>(from.name, [{ partition, part }]);
    if (values.length > 0) return values[0];
    const [bundle] = await this.#read<Value[]>(from.name + BUNDLES, [
      { partition: partition % GROUPS, part },
    ]);
    if (bundle && placeInBundle(partition) < bundle.length) return bundle[placeInBundle(partition)];
    throw new Error(
      `the job has no intermediate result "${from.name}" ${JSON.stringify({ partition, part })}`,
    );
  }

  /** The parts of one partition, in order, a few at a time. */
  async *parts<Value>(from: Channel<Value>, partition = 0): AsyncGenerator<Value> {
    const single = await this.#store.list(from.name, partition);
    if (single.length > 0) return yield* this.#fetch<Value>(from.name, single);
    const runs = await this.#store.list(from.name + RUNS, partition);
    for await (const run of this.#fetch<Value[]>(from.name + RUNS, runs)) yield* run;
    if (runs.length > 0) return;
    const bundles = await this.#store.list(from.name + BUNDLES, partition % GROUPS);
    const place = placeInBundle(partition);
    for await (const bundle of this.#fetch<Value[]>(from.name + BUNDLES, bundles))
      yield* bundle.slice(place, place + 1);
  }

  /** The same, all at once. */
  async gather<Value>(from: Channel<Value>, partition = 0): Promise<Value[]> {
    const values: Value[] = [];
    for await (const value of this.parts(from, partition)) values.push(value);
    return values;
  }

  /** The same for a partition's only reader, which also deletes it. Deleting a whole shuffle at once would be a long serial step. */
  async take<Value>(from: Channel<Value>, partition: number): Promise<Value[]> {
    const values = await this.gather(from, partition);
    const { name } = from;
    // Once there are runs nobody reads the bundles, and the partition that has a group's number clears it away.
    const isRegrouped = (await this.#store.list(name + RUNS, partition)).length > 0;
    await this.#store.delete(isRegrouped ? [name + RUNS, name + BUNDLES] : [name], partition);
    return values;
  }

  /** The second level of the shuffles that need one and have not had it. Nothing may read them until all is done. */
  async planRegrouping(): Promise<Regrouping[]> {
    const names = await this.#store.channels();
    const bundled = names
      .filter((name) => name.endsWith(BUNDLES))
      .map((name) => name.slice(0, -BUNDLES.length));
    const everyGroup = Array.from({ length: GROUPS }, (_, group) => group);
    const plan: Regrouping[] = [];
    for (const channel of bundled.filter((name) => !names.includes(name + RUNS)).sort()) {
      const all = (await this.#store.list(channel + BUNDLES, 0)).map(({ part }) => part);
      for (const parts of inBatches(all, RUN_PARTS)) {
        for (const groups of inBatches(everyGroup, Math.floor(RUN_PARTS / parts.length)))
          plan.push({ channel, groups, parts });
      }
    }
    return plan;
  }

  async regroup({ channel, groups, parts }: Regrouping): Promise<void> {
    for (const group of groups) {
      const slots = parts.map((part) => ({ partition: group, part }));
      const bundles = await this.#read<unknown[]>(channel + BUNDLES, slots);
      const rows = bundles[0].map((_, place) => ({
        partition: place * GROUPS + group,
        part: parts[0],
        bytes: pack(bundles.map((bundle) => bundle[place])),
      }));
      await this.#store.write(channel + RUNS, rows);
    }
  }

  delete({ name }: { name: string }): Promise<void> {
    return this.#store.delete([name, name + BUNDLES, name + RUNS]);
  }

  async #read<Row>(name: string, slots: Slot[]): Promise<Row[]> {
    return (await this.#store.read(name, slots)).map((bytes) => unpack(bytes));
  }

  async *#fetch<Row>(name: string, slots: (Slot & { size: number })[]): AsyncGenerator<Row> {
    for (let from = 0, to = 0; from < slots.length; from = to) {
      for (let size = 0; to < slots.length && size < FETCH_BYTES; to++) size += slots[to].size;
      for (const bytes of await this.#store.read(name, slots.slice(from, to))) yield unpack(bytes);
    }
  }
}

function rowsOf(part: number, values: unknown[], encode = pack): (Slot & { bytes: Uint8Array })[] {
  return values.map((value, partition) => ({ partition, part, bytes: encode(value) }));
}

function placeInBundle(partition: number): number {
  return Math.floor(partition / GROUPS);
}

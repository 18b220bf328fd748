import { pack, unpack } from './codecs/packed.ts';

/** Names the bulk data that one stage passes to a later one, and fixes its type. */
export interface Channel<Value> {
  name: string;
  /** Only for the compiler. */
  type?: (value: Value) => Value;
}

export function channel<Value>(name: string): Channel<Value> {
  return { name };
}

/** Where a value lies in its channel. A map task writes its own `part` of every `partition`. */
export interface Slot {
  partition: number;
  part: number;
}

export interface ExchangeStore {
  write(channel: string, values: (Slot & { bytes: Uint8Array })[]): Promise<void>;
  read(channel: string, slot: Slot): Promise<Uint8Array | undefined>;
  /** In ascending order. */
  parts(channel: string, partition: number): Promise<number[]>;
  delete(channel: string): Promise<void>;
}

/** A job's intermediate results, which end with it. */
export class Exchange {
  readonly #store: ExchangeStore;

  constructor(store: ExchangeStore) {
    this.#store = store;
  }

  put<Value>(to: Channel<Value>, value: NoInfer<Value>, slot: Partial<Slot> = {}): Promise<void> {
    return this.#store.write(to.name, [{ partition: 0, part: 0, ...slot, bytes: pack(value) }]);
  }

  /** A map task's `part` of each partition, in the order of the partitions. */
  shuffle<Value>(to: Channel<Value>, part: number, values: NoInfer<Value>[]): Promise<void> {
    return this.#store.write(
      to.name,
      values.map((value, partition) => ({ partition, part, bytes: pack(value) })),
    );
  }

  async get<Value>(from: Channel<Value>, slot: Partial<Slot> = {}): Promise<Value> {
    const bytes = await this.#store.read(from.name, { partition: 0, part: 0, ...slot });
    if (!bytes) throw new Error(`the job has no intermediate result "${from.name}" ${JSON.stringify(slot)}`);
    return unpack(bytes);
  }

  /** The parts of one partition, in order, one at a time. */
  async *parts<Value>(from: Channel<Value>, partition = 0): AsyncGenerator<Value> {
    for (const part of await this.#store.parts(from.name, partition))
      yield await this.get(from, { partition, part });
  }

  /** The same, all at once. */
  async gather<Value>(from: Channel<Value>, partition = 0): Promise<Value[]> {
    const values: Value[] = [];
    for await (const value of this.parts(from, partition)) values.push(value);
    return values;
  }

  delete({ name }: { name: string }): Promise<void> {
    return this.#store.delete(name);
  }
}

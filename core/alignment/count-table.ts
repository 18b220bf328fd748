import { hashPair } from '../hash.ts';

/**
 * Expected counts, as a sparse matrix whose rows and columns are features (see features.ts). It is all that one
 * round of training hands to the next. Within a shard features are numbered; between shards they go by key.
 */
export interface CountTable {
  rows: Uint32Array;
  columns: Uint32Array;
  values: Float32Array;
}

export class CountTableBuilder {
  size = 0;
  rows = new Uint32Array(1024);
  columns = new Uint32Array(1024);
  values = new Float32Array(1024);

  add(row: number, column: number, value: number): void {
    if (this.size === this.rows.length) this.#grow();
    this.rows[this.size] = row;
    this.columns[this.size] = column;
    this.values[this.size++] = value;
  }

  build(): CountTable {
    const { rows, columns, values, size } = this;
    return { rows: rows.slice(0, size), columns: columns.slice(0, size), values: values.slice(0, size) };
  }

  #grow(): void {
    const { rows, columns, values, size } = this;
    this.rows = new Uint32Array(2 * size);
    this.columns = new Uint32Array(2 * size);
    this.values = new Float32Array(2 * size);
    this.rows.set(rows);
    this.columns.set(columns);
    this.values.set(values);
  }
}

export function partitionCounts({ rows, columns, values }: CountTable, partitions: number): CountTable[] {
  const parts = Array.from({ length: partitions }, () => new CountTableBuilder());
  for (let i = 0; i < rows.length; i++) parts[rows[i] % partitions].add(rows[i], columns[i], values[i]);
  return parts.map((part) => part.build());
}

/** Adds tables up. The same tables in the same order always give the same bits. */
export class CountSum {
  readonly #entries = new CountTableBuilder();
  /** Open addressing: an entry's position plus one, or 0 for a free slot. */
  #slots = new Uint32Array(1024);

  add({ rows, columns, values }: CountTable): void {
    const entries = this.#entries;
    this.#reserve(entries.size + rows.length);
    for (let i = 0; i < rows.length; i++) {
      const slot = this.#slotOf(rows[i], columns[i]);
      if (this.#slots[slot] > 0) {
        entries.values[this.#slots[slot] - 1] += values[i];
      } else {
        entries.add(rows[i], columns[i], values[i]);
        this.#slots[slot] = entries.size;
      }
    }
  }

  total(): CountTable {
    return this.#entries.build();
  }

  #slotOf(row: number, column: number): number {
    const { rows, columns } = this.#entries;
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = hashPair(row, column) & mask;
    while (slots[slot] > 0 && (rows[slots[slot] - 1] !== row || columns[slots[slot] - 1] !== column))
      slot = (slot + 1) & mask;
    return slot;
  }

  #reserve(entries: number): void {
    if (2 * entries <= this.#slots.length) return;
    this.#slots = new Uint32Array(2 ** Math.ceil(Math.log2(2 * entries)));
    const { rows, columns, size } = this.#entries;
    for (let i = 0; i < size; i++) this.#slots[this.#slotOf(rows[i], columns[i])] = i + 1;
  }
}

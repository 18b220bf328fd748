import { PairNumbering } from '../collections/pair-numbering.ts';

/**
 * Expected counts, as a sparse matrix whose rows and columns are features (see features.ts). It is all that one
 * round of training hands to the next. Within a shard features are numbered; between shards they go by key.
 */
export interface CountTable {
  rows: Uint32Array;
  columns: Uint32Array;
  values: Float32Array;
}

/** A copy of the first so many. */
export function firstCounts({ rows, columns, values }: CountTable, size: number): CountTable {
  return { rows: rows.slice(0, size), columns: columns.slice(0, size), values: values.slice(0, size) };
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
    return firstCounts(this, this.size);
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
  readonly #cells = new PairNumbering();
  #sums = new Float32Array(0);

  add({ rows, columns, values }: CountTable): void {
    const sums = new Float32Array(this.#cells.size + rows.length);
    sums.set(this.#sums);
    for (let i = 0; i < rows.length; i++) sums[this.#cells.numberOf(rows[i], columns[i])] += values[i];
    this.#sums = sums.subarray(0, this.#cells.size);
  }

  total(): CountTable {
    return { rows: this.#cells.members(0), columns: this.#cells.members(1), values: this.#sums.slice() };
  }
}

import { type NgramCount, type NgramTable, overlaid } from '../core/ngrams/table.ts';

export type { NgramCount };

export interface NgramIndex {
  id: number;
  shardIds: number[];
  maxN: number;
  minCount: number;
  partitions: number;
  /** What document frequencies are counted out of. */
  texts: number;
  tokens: number;
  /** After small additions an index holds only the counts that have grown. The others are those of this earlier one. */
  baseId: number | null;
  baseTokens: number | null;
}

/** The base, if there is one, and then the index itself. Each has its own tables. */
export function layersOf(index: NgramIndex): NgramIndex[] {
  return index.baseId === null ? [index] : [{ ...index, id: index.baseId, baseId: null }, index];
}

/** A corpus has at most one published index, and one draft that the running job fills. */
export interface NgramStore {
  createDraft(index: Omit<NgramIndex, 'id'>): Promise<void>;
  index(state: 'draft' | 'published'): Promise<NgramIndex | undefined>;
  publish(index: NgramIndex): Promise<void>;
  save(index: NgramIndex, partition: number, tables: NgramTable[]): Promise<void>;
  /** The n-grams of one length that `save` was given, which are those of one layer. */
  load(index: NgramIndex, partition: number, n: number): Promise<NgramCount[]>;
  /** The words are spelled by `ngramWord`. An n-gram that is too long or too rare for the index is not found. */
  find(index: NgramIndex, wanted: string[][]): Promise<Map<string, NgramCount>>;
}

export async function ngramsOfPartition(
  store: NgramStore,
  index: NgramIndex,
  partition: number,
  n: number,
): Promise<NgramCount[]> {
  return overlaid(await Promise.all(layersOf(index).map((layer) => store.load(layer, partition, n))));
}

import type { NgramTable } from '../core/ngrams/count.ts';

export interface NgramIndex {
  id: number;
  shardIds: number[];
  maxN: number;
  minCount: number;
  partitions: number;
  /** What document frequencies are counted out of. */
  texts: number;
  tokens: number;
}

export type NgramCount = {
  ngram: string;
  frequency: number;
  documents: number;
};

/** A corpus has at most one published index, and one draft that the running job fills. */
export interface NgramStore {
  createDraft(index: Omit<NgramIndex, 'id'>): Promise<void>;
  index(state: 'draft' | 'published'): Promise<NgramIndex | undefined>;
  publish(index: NgramIndex): Promise<void>;
  save(index: NgramIndex, partition: number, tables: NgramTable[]): Promise<void>;
  load(index: NgramIndex, partition: number): Promise<NgramTable[]>;
  /** The words are spelled by `ngramWord`. An n-gram that is too long or too rare for the index is not found. */
  find(index: NgramIndex, wanted: string[][]): Promise<Map<string, NgramCount>>;
}

import type { Correction } from '../core/memories/corrections.ts';
import type { SentencePair } from '../core/memories/pair.ts';

export interface MemoryRecord {
  id: number;
  source: string;
  target: string;
}

/** A corpus's translation memory: the sentence pairs of its documents. */
export interface MemoryStore {
  /** Readers do not see it before `publish`. */
  create(languages: Omit<MemoryRecord, 'id'>, options: Record<string, unknown>): Promise<MemoryRecord>;
  /** `position` is the number of sentences, of both sides, in all pairs before these. */
  add(memory: MemoryRecord, position: number, pairs: SentencePair[]): Promise<void>;
  /** Puts the created memory in the place of the earlier one. */
  publish(): Promise<void>;
  published(): Promise<MemoryRecord>;
  /** In reading order, some at a time. */
  pairs(memory: MemoryRecord): AsyncIterable<SentencePair[]>;
  corrections(): Promise<Correction[]>;
}

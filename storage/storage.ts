import type { CorpusStore, DocumentStore, ShardStore } from './corpora.ts';
import type { Exchange } from './exchange.ts';
import type { FileStore } from './files.ts';
import type { GlossaryStore } from './glossaries.ts';
import type { MemoryStore } from './memories.ts';
import type { NgramStore } from './ngrams.ts';
import type { CandidateStore, RankingStore } from './terms.ts';

/** One corpus and the results made from it, in Postgres (`db/storage.ts`) or in a temporary folder (`folder/`). */
export interface Storage {
  corpus: CorpusStore;
  documents: DocumentStore;
  shards: ShardStore;
  ngrams: NgramStore;
  candidates: CandidateStore;
  rankings: RankingStore;
  glossaries: GlossaryStore;
  memories: MemoryStore;
}

/** Adds what belongs to one job. */
export interface JobStorage extends Storage {
  exchange: Exchange;
  files: FileStore;
}

/** Lends the storage for one short transaction. Long work asks many times, and so holds nothing open. */
export type Transaction = <Result>(use: (storage: Storage) => Promise<Result>) => Promise<Result>;

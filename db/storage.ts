import type { CorpusStore, DocumentStore, ShardStore } from '../storage/corpora.ts';
import type { GlossaryStore } from '../storage/glossaries.ts';
import type { NgramStore } from '../storage/ngrams.ts';
import type { JobStorage, Storage } from '../storage/storage.ts';
import type { StreamCache } from '../storage/stream-cache.ts';
import type { CandidateStore, RankingStore } from '../storage/terms.ts';
import type { Sql } from './client.ts';
import * as corpora from './corpora/corpora.ts';
import * as documents from './corpora/documents.ts';
import * as shards from './corpora/shards.ts';
import * as glossaries from './glossaries/glossaries.ts';
import { listEntries, syncAddedEntries } from './glossaries/review.ts';
import { exchangeOn } from './jobs/exchange.ts';
import { deleteBlob, openBlob, writeBlob, writeBlobs } from './jobs/files.ts';
import { memoriesOn } from './memories/memories.ts';
import { createNgramIndex, findNgramIndex, publishNgramIndex } from './ngrams/indexes.ts';
import * as ngrams from './ngrams/ngrams.ts';
import { listDecisions } from './terms/decisions.ts';
import * as extractions from './terms/extractions.ts';
import { loadOccurrences, saveOccurrences } from './terms/occurrences.ts';
import * as rankings from './terms/rankings.ts';

/** A stored corpus. All that is written through `sql` commits with its transaction. */
export function storageOn(sql: Sql, corpusId: number, streams?: StreamCache): Storage {
  return {
    corpus: corpusOn(sql, corpusId),
    documents: documentsOn(sql, corpusId),
    shards: shardsOn(sql, corpusId, streams),
    ngrams: ngramsOn(sql, corpusId),
    candidates: candidatesOn(sql, corpusId),
    rankings: rankingsOn(sql, corpusId),
    glossaries: glossariesOn(sql, corpusId),
    memories: memoriesOn(sql, corpusId),
  };
}

/** `corpusId` is 0 in a job that takes no corpus. */
export function jobStorageOn(sql: Sql, corpusId: number, jobId: string): JobStorage {
  return {
    ...storageOn(sql, corpusId),
    exchange: exchangeOn(sql, jobId),
    files: {
      async write(name, content) {
        const { id, size } = await writeBlob(sql, name, content, { jobId });
        return { id, name, size };
      },
      open: (id) => openBlob(sql, id),
    },
  };
}

function corpusOn(sql: Sql, id: number): CorpusStore {
  return {
    get: () => corpora.corpusById(sql, id),
    settleLanguage: (language) => corpora.settleLanguage(sql, id, language),
    tagger: () => corpora.taggerOf(sql, id),
    setTagger: (model) => corpora.setTagger(sql, id, model),
  };
}

function documentsOn(sql: Sql, corpusId: number): DocumentStore {
  return {
    async insert(files, settings) {
      const blobs = await writeBlobs(sql, corpusId, files);
      const ids = await documents.insertDocuments(sql, corpusId, blobs, settings);
      for (const [i, blob] of blobs.entries()) if (ids[i] === undefined) await deleteBlob(sql, blob.id);
      return ids;
    },
    remove: (id) => documents.markRemoved(sql, id),
    record: (id, outcome) => documents.recordOutcome(sql, id, outcome),
    list: (limit) => documents.listDocuments(sql, corpusId, 0, limit),
    pending: () => documents.pendingDocuments(sql, corpusId),
    byIds: (ids) => documents.documentsByIds(sql, ids),
    alike: (files) => documents.documentsAlike(sql, corpusId, files),
    named: (name) => documents.documentNamed(sql, corpusId, name),
    withBaseName: (name) => documents.documentWithBaseName(sql, corpusId, name),
    open: (document) => documents.documentFile(sql, document),
  };
}

function shardsOn(sql: Sql, corpusId: number, streams: StreamCache | undefined): ShardStore {
  return {
    insert: (place, content) => shards.insertShard(sql, corpusId, place, content),
    delete: (ids) => shards.deleteShards(sql, ids),
    untagged: () => shards.untaggedShards(sql, corpusId),
    source: (id) => shards.loadSource(sql, id),
    saveStream: (id, stream, isGuessed) => shards.saveStream(sql, id, stream, isGuessed),
    publish: () => shards.publishShards(sql, corpusId),
    list: () => shards.listShards(sql, corpusId),
    stream: (id) => streams?.get(id, () => shards.loadStream(sql, id)) ?? shards.loadStream(sql, id),
  };
}

function ngramsOn(sql: Sql, corpusId: number): NgramStore {
  return {
    createDraft: (index) => createNgramIndex(sql, corpusId, index),
    index: (state) => findNgramIndex(sql, corpusId, state === 'published'),
    publish: (index) => publishNgramIndex(sql, corpusId, index),
    save: ({ id }, partition, tables) => ngrams.saveNgrams(sql, id, partition, tables),
    load: (index, partition, n) => ngrams.loadNgrams(sql, index, partition, n),
    find: (index, wanted) => ngrams.findNgrams(sql, index, wanted),
  };
}

function candidatesOn(sql: Sql, corpusId: number): CandidateStore {
  return {
    extractions: () => extractions.listExtractions(sql, corpusId),
    begin: (extraction) => extractions.insertExtraction(sql, corpusId, extraction),
    extraction: (id) => extractions.extractionOf(sql, corpusId, id),
    async savePartition(id, index, merged) {
      await saveOccurrences(sql, id, index, merged.occurrences);
      await extractions.savePartition(sql, id, index, merged);
    },
    loadPart: (id, index) => extractions.loadPart(sql, id, index),
    loadPartition: (id, index) => extractions.loadPartition(sql, id, index),
    histograms: (id) => extractions.frequencyHistograms(sql, id),
    occurrences: (id, places) => loadOccurrences(sql, id, places),
  };
}

function rankingsOn(sql: Sql, corpusId: number): RankingStore {
  return {
    keepsExactFigures: false,
    save: (ranking, terms) => rankings.saveRanking(sql, { ...ranking, corpusId }, terms),
    publish: (id) => rankings.publishRanking(sql, corpusId, id),
    published: () => rankings.findRanking(sql, corpusId),
    terms: (id, range) => rankings.listTerms(sql, { id, corpusId }, range),
    decisions: (query) => listDecisions(sql, corpusId, query),
  };
}

function glossariesOn(sql: Sql, corpusId: number): GlossaryStore {
  return {
    save: (glossary, entries) => glossaries.insertGlossary(sql, { ...glossary, corpusId }, entries),
    async publish() {
      const glossary = await glossaries.publishGlossary(sql, corpusId);
      await syncAddedEntries(sql, glossary);
      return { ...glossary, ...(await glossaries.countEntries(sql, glossary.id)) };
    },
    published: (languages) => glossaries.findGlossary(sql, corpusId, languages),
    entries: (glossary, filter, after, limit) =>
      listEntries(sql, { ...glossary, corpusId }, filter, after, limit),
  };
}

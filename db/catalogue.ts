import type { Sql } from './client.ts';
import { corpusNamed } from './corpora/corpora.ts';
import { removedAmong } from './corpora/documents.ts';
import {
  deleteRetired,
  retireShard,
  shardsPerhapsGuessed,
  shardsWithRemovedDocuments,
} from './corpora/shards.ts';
import { addRemoved, endPurgeRun, purgeRunOf, startPurgeRun, trimPurgeRuns } from './df/purge-runs.ts';
import {
  changeDfSource,
  createDfSource,
  dfSourceNamed,
  findDfSource,
  type NewDfSource,
} from './df/sources.ts';
import { deleteDfValues, deleteExpired, expiredBatches, findDfValues, importDfValues } from './df/values.ts';
import {
  createDraft,
  deleteDictionary,
  dictionaryNamed,
  draftsOf,
  findDictionary,
  lockDictionaryNames,
  publishDraft,
} from './dictionaries/dictionaries.ts';
import { cutIntoRanges, entriesIn, entriesReachedFrom, insertEntries } from './dictionaries/entries.ts';
import { deleteUnpublishedGlossary } from './glossaries/glossaries.ts';
import { loadTermListTree, saveTermList, type TermList, termListNamed } from './lookup/term-lists.ts';
import { deleteUnpublishedMemory } from './memories/memories.ts';
import { deleteUnpublishedNgramIndex, publishedNgramIndex } from './ngrams/indexes.ts';
import { listNgrams } from './ngrams/ngrams.ts';
import { storageOn } from './storage.ts';
import { activeEntries } from './termbases/entries.ts';
import { termbaseNamed } from './termbases/termbases.ts';
import { ensureExcerpts } from './terms/excerpts.ts';
import { deleteUnpublishedTerms } from './terms/extractions.ts';

/** What only a database has: things stored under a name, and the upkeep of a corpus that lasts. */
export type Catalogue = ReturnType<typeof catalogueOn>;

/** Outside a job, or in one that takes no corpus, the part about those is of no use. */
export function catalogueOn(sql: Sql, corpusId = 0, jobId = '') {
  return {
    // Other corpora.
    storageOf: (id: number) => storageOn(sql, id),
    ngramIndexOf: async (name: string) => publishedNgramIndex(sql, await corpusNamed(sql, name)),
    listNgrams: listNgrams.bind(null, sql),

    // The job's corpus.
    ensureExcerpts: ensureExcerpts.bind(null, sql),
    shardsWithRemovedDocuments: shardsWithRemovedDocuments.bind(null, sql, corpusId),
    shardsPerhapsGuessed: shardsPerhapsGuessed.bind(null, sql, corpusId),
    removedAmong: removedAmong.bind(null, sql),
    retireShard: retireShard.bind(null, sql),
    deleteRetired: deleteRetired.bind(null, sql, corpusId),
    discardNgrams: deleteUnpublishedNgramIndex.bind(null, sql, corpusId),
    discardGlossary: deleteUnpublishedGlossary.bind(null, sql, corpusId),
    discardMemory: deleteUnpublishedMemory.bind(null, sql, corpusId),
    async discardTerms() {
      await deleteUnpublishedTerms(sql, corpusId);
      await deleteRetired(sql, corpusId);
    },

    // Dictionaries. The drafts are the job's own.
    findDictionary: findDictionary.bind(null, sql),
    dictionaryNamed: dictionaryNamed.bind(null, sql),
    deleteDictionary: deleteDictionary.bind(null, sql),
    lockDictionaryNames: lockDictionaryNames.bind(null, sql),
    createDraft: createDraft.bind(null, sql, jobId),
    drafts: draftsOf.bind(null, sql, jobId),
    publishDraft: publishDraft.bind(null, sql),
    insertEntries: insertEntries.bind(null, sql),
    cutIntoRanges: cutIntoRanges.bind(null, sql),
    entriesIn: entriesIn.bind(null, sql),
    entriesReachedFrom: entriesReachedFrom.bind(null, sql),

    // Termbases.
    termbaseNamed: termbaseNamed.bind(null, sql),
    activeEntries: activeEntries.bind(null, sql),

    // Term lists.
    termListNamed: termListNamed.bind(null, sql),
    saveTermList: saveTermList.bind(null, sql),
    markerOf: (list: TermList) => loadTermListTree(sql, list, 'marker'),

    // DF sources. The purge run is the job's own.
    findDfSource: findDfSource.bind(null, sql),
    dfSourceNamed: dfSourceNamed.bind(null, sql),
    createDfSource: createDfSource.bind(null, sql),
    followCorpus: (source: NewDfSource) => createDfSource(sql, { ...source, corpusId }),
    changeDfSource: changeDfSource.bind(null, sql),
    findDfValues: findDfValues.bind(null, sql),
    importDfValues: importDfValues.bind(null, sql),
    deleteDfValues: deleteDfValues.bind(null, sql),
    expiredBatches: expiredBatches.bind(null, sql),
    deleteExpired: deleteExpired.bind(null, sql),
    startPurgeRun: startPurgeRun.bind(null, sql, jobId),
    purgeRun: purgeRunOf.bind(null, sql, jobId),
    addRemoved: addRemoved.bind(null, sql, jobId),
    endPurgeRun: endPurgeRun.bind(null, sql, jobId),
    trimPurgeRuns: trimPurgeRuns.bind(null, sql),
  };
}

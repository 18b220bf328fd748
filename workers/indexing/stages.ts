import { InputError } from '../../core/errors.ts';
import { languageName } from '../../core/text/language-code.ts';
import { corpusById, settleLanguage } from '../../db/corpora/corpora.ts';
import {
  listDocuments,
  pendingDocuments,
  prevailingLanguage,
  troubledDocuments,
} from '../../db/corpora/documents.ts';
import {
  deleteRetired,
  listShards,
  publishShards,
  shardsWithRemovedDocuments,
  untaggedShards,
} from '../../db/corpora/shards.ts';
import { defineStage, type JobContext, type Stage } from '../contract/definition.ts';
import { CHARACTERS_PER_TOKEN } from './shard-cutter.ts';

const MAX_DOCUMENTS_PER_TASK = 2000;
const FALLBACK_LANGUAGE = 'en';

const read = defineStage<unknown, number[]>({
  name: 'read',
  queue: 'indexing',
  plan: async ({ sql, corpusId, shardTokens }) =>
    batchDocuments(await pendingDocuments(sql, corpusId), shardTokens * CHARACTERS_PER_TOKEN),
  load: async () => (await import('./read-documents.ts')).readDocuments,
  close: reportOnDocuments,
});

const tag = defineStage<unknown, number>({
  name: 'tag',
  queue: 'indexing',
  weight: 4,
  plan: ({ sql, corpusId }) => untaggedShards(sql, corpusId),
  load: async () => (await import('./tag-shard.ts')).tagShard,
  close: ({ sql, corpusId }) => publishShards(sql, corpusId),
});

const prune = defineStage<unknown, null>({
  name: 'prune',
  queue: 'indexing',
  weight: 0,
  plan: async ({ sql, corpusId }) =>
    (await shardsWithRemovedDocuments(sql, corpusId)).length > 0 ? [null] : [],
  load: async () => (await import('./prune-shards.ts')).pruneShards,
  async close(context) {
    await deleteRetired(context.sql, context.corpusId);
    await refuseEmptyCorpus(context);
  },
});

/** The start of every job that works on token streams. It does only what earlier jobs have not. */
export const indexingStages: Stage<unknown>[] = [read, tag, prune];

function batchDocuments(documents: { id: number; size: number }[], bytesPerTask: number): number[][] {
  const batches: number[][] = [];
  let bytes = Number.POSITIVE_INFINITY;
  for (const { id, size } of documents) {
    if (bytes + size > bytesPerTask || batches.at(-1)?.length === MAX_DOCUMENTS_PER_TASK) {
      batches.push([]);
      bytes = 0;
    }
    batches[batches.length - 1].push(id);
    bytes += size;
  }
  return batches;
}

/** Settles the corpus's language. Every job repeats what is wrong with its documents, since its result lacks them. */
async function reportOnDocuments({ sql, corpusId, warn }: JobContext<unknown>): Promise<void> {
  let { language } = await corpusById(sql, corpusId);
  if (language === null) {
    language = (await prevailingLanguage(sql, corpusId)) ?? null;
    if (language === null && (await untaggedShards(sql, corpusId)).length > 0) {
      language = FALLBACK_LANGUAGE;
      warn('the language could not be told, so English is assumed: name it with --lang');
    }
    if (language !== null) language = await settleLanguage(sql, corpusId, language);
  }
  for (const document of await troubledDocuments(sql, corpusId, language)) {
    if (document.error !== null) warn(`skipped: ${document.error}`, document.name);
    for (const warning of document.warnings) warn(warning, document.name);
    if (language !== null && document.languageIsCertain && document.language !== language) {
      warn(
        `seems to be in ${nameOf(document.language)}, but the corpus is in ${nameOf(language)}`,
        document.name,
      );
    }
  }
}

async function refuseEmptyCorpus({ sql, corpusId }: JobContext<unknown>): Promise<void> {
  if ((await listShards(sql, corpusId)).some((shard) => shard.words > 0)) return;
  const hasDocuments = (await listDocuments(sql, corpusId, 0, 1)).length > 0;
  throw new InputError(
    `the corpus is empty: ${hasDocuments ? 'no document holds readable text' : 'it has no documents'}`,
  );
}

function nameOf(language: string | null): string {
  return `${languageName(String(language)) ?? 'another language'} (${language})`;
}

import { InputError } from '../../core/errors.ts';
import { compareText } from '../../core/text/compare.ts';
import { corpusSize, type StoredDocument, type TextSize } from '../../storage/corpora.ts';
import { defineStage, type JobContext, type Stage } from '../contract/definition.ts';
import { describeLeftOut, nameOf } from './foreign-passages.ts';
import { CHARACTERS_PER_TOKEN } from './shard-cutter.ts';

const MAX_DOCUMENTS_PER_TASK = 2000;
const FALLBACK_LANGUAGE = 'en';

export class EmptyCorpusError extends InputError {}

const read = defineStage({
  name: 'read',
  queue: 'indexing',
  plan: async ({ documents, shardTokens }) =>
    batchDocuments(await documents.pending(), shardTokens * CHARACTERS_PER_TOKEN),
  load: async () => (await import('./read-documents.ts')).readDocuments,
  close: reportOnDocuments,
});

const tag = defineStage({
  name: 'tag',
  queue: 'indexing',
  weight: 4,
  plan: ({ shards }) => shards.untagged(),
  load: async () => (await import('./tag-shard.ts')).tagShard,
  close: ({ shards }) => shards.publish(),
});

const retag = defineStage({
  name: 'tag again',
  queue: 'indexing',
  weight: 0,
  async plan({ catalogue, corpus }) {
    if (!(await catalogue?.shardsPerhapsGuessed())?.length) return [];
    const { languageOf } = await import('../../core/languages/registry.ts');
    return languageOf(String((await corpus.get()).language)).tagger && !(await corpus.tagger()) ? [null] : [];
  },
  load: async () => (await import('./retag-shards.ts')).retagShards,
});

const prune = defineStage({
  name: 'prune',
  queue: 'indexing',
  weight: 0,
  plan: async ({ catalogue }) => ((await catalogue?.shardsWithRemovedDocuments())?.length ? [null] : []),
  load: async () => (await import('./prune-shards.ts')).pruneShards,
  async close(context) {
    await context.catalogue?.deleteRetired();
    await refuseEmptyCorpus(context);
  },
});

/** The start of every job that works on token streams. It does only what earlier jobs have not. */
export const indexingStages: Stage<unknown>[] = [read, tag, retag, prune];

export interface IndexSummary extends TextSize {
  language: string | null;
  /** How many documents this job read: the rest were indexed before. */
  newDocuments: number;
}

export async function summariseIndex({
  corpus,
  shards,
  outputs,
}: JobContext<unknown>): Promise<IndexSummary> {
  const { language } = await corpus.get();
  const newDocuments = (await outputs(read)).reduce((sum, count) => sum + count, 0);
  return { language, ...corpusSize(await shards.list()), newDocuments };
}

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
async function reportOnDocuments({ corpus, documents, shards, warn }: JobContext<unknown>): Promise<void> {
  const all = await documents.list();
  let { language } = await corpus.get();
  if (language === null) {
    language = prevailingLanguage(all) ?? null;
    if (language === null && (await shards.untagged()).length > 0) {
      language = FALLBACK_LANGUAGE;
      warn('the language could not be told, so English is assumed: name it with --lang');
    }
    if (language !== null) language = await corpus.settleLanguage(language);
  }
  for (const document of all) {
    if (document.error !== null) warn(`skipped: ${document.error}`, document.name);
    for (const warning of document.warnings) warn(warning, document.name);
    if (language !== null && document.languageIsCertain && document.language !== language) {
      warn(
        `seems to be in ${nameOf(document.language)}, but the corpus is in ${nameOf(language)}`,
        document.name,
      );
    }
  }
  if (language !== null) for (const line of describeLeftOut(all, language)) warn(line);
}

/** The language of most of the text, going by certain detections first. */
function prevailingLanguage(documents: StoredDocument[]): string | undefined {
  const sizes = new Map<string, { certain: number; all: number }>();
  for (const { language, languageIsCertain, characters } of documents) {
    if (language === null) continue;
    const { certain = 0, all = 0 } = sizes.get(language) ?? {};
    sizes.set(language, { certain: certain + (languageIsCertain ? characters : 0), all: all + characters });
  }
  return [...sizes].sort(
    ([x, a], [y, b]) => b.certain - a.certain || b.all - a.all || compareText(x, y),
  )[0]?.[0];
}

async function refuseEmptyCorpus({ documents, shards }: JobContext<unknown>): Promise<void> {
  if ((await shards.list()).some((shard) => shard.words > 0)) return;
  const hasDocuments = (await documents.list(1)).length > 0;
  throw new EmptyCorpusError(
    `the corpus is empty: ${hasDocuments ? 'no document holds readable text' : 'it has no documents'}`,
  );
}

import { primaryLanguage } from '../../core/text/language-code.ts';
import { catalogueOf, defineJob, defineStage, type JobContext } from '../contract/definition.ts';
import { upTo } from '../contract/partitions.ts';
import { TEXTS } from '../dictionary/alignment/channels.ts';
import { everyShard, parallelText, partitionsFor } from '../dictionary/alignment/layout.ts';
import { type AlignOptions, alignOptions } from '../dictionary/alignment/options.ts';
import type { AlignFile } from '../dictionary/alignment/results.ts';
import {
  allRoundStages,
  type ParallelTextSummary,
  readStage,
  summariseParallelText,
  tokeniseStage,
  trainStage,
} from '../dictionary/alignment/stages.ts';
import {
  checkNameIsFree,
  discardDrafts,
  type PublishedDictionary,
  publishDrafts,
} from '../dictionary/store.ts';

export interface AlignResult extends ParallelTextSummary {
  /** None for a temporary corpus, which leaves nothing stored. */
  dictionaries: PublishedDictionary[];
  /** Each is fetched from `/v1/files/{id}`. */
  files: { name: AlignFile; id: string }[];
}

/** The dictionaries are named like `manuals.en-pt`. They replace those of an earlier alignment, and no others. */
async function createDrafts(context: JobContext<AlignOptions>): Promise<void> {
  const corpus = await context.corpus.get();
  if (corpus.temporary) return;
  const catalogue = catalogueOf(context);
  const { languages } = await parallelText(context);
  const labels = languages[0] === languages[1] ? ['source', 'target'] : languages;
  for (const side of [0, 1]) {
    const name = `${corpus.name}.${labels[side]}-${labels[1 - side]}`;
    await checkNameIsFree(
      catalogue,
      name,
      (await catalogue.findDictionary(name))?.origin.operation === 'align',
    );
    await catalogue.createDraft({
      name,
      sourceLanguage: primaryLanguage(languages[side]),
      targetLanguage: primaryLanguage(languages[1 - side]),
      origin: { operation: 'align', inputs: [corpus.name] },
    });
  }
}

const link = defineStage({
  name: 'link',
  queue: 'dictionary',
  shuffles: true,
  weight: 3,
  async plan(context) {
    await createDrafts(context);
    return everyShard(context);
  },
  load: async () => (await import('../dictionary/alignment/results.ts')).storeLinks,
});

const build = defineStage({
  name: 'build dictionaries',
  queue: 'dictionary',
  async plan(context) {
    if (!context.options.dumps && (await context.corpus.get()).temporary) return [];
    const partitions = upTo(partitionsFor((await parallelText(context)).shards));
    return [0, 1].flatMap((side) => partitions.map((partition) => ({ side, partition })));
  },
  load: async () => (await import('../dictionary/alignment/results.ts')).buildDictionary,
});

const write = defineStage({
  name: 'write',
  queue: 'dictionary',
  async plan({ options }) {
    const files: AlignFile[] = options.dumps ? ['source-target.dmp', 'target-source.dmp'] : [];
    if (options.links) files.push('links.txt');
    if (options.tokens) files.push('tokens.txt');
    return files;
  },
  load: async () => (await import('../dictionary/alignment/results.ts')).writeFile,
});

export const alignJob = defineJob({
  name: 'align',
  description: "Aligns the words of a corpus's parallel text, and stores a dictionary for each direction.",
  needsCorpus: true,
  options: alignOptions,
  stages: (options) => [
    readStage(),
    tokeniseStage(TEXTS, async () => (await import('../dictionary/alignment/tokenise.ts')).tokeniseShard),
    trainStage,
    ...allRoundStages(options),
    link,
    build,
    write,
  ],
  async finish(context): Promise<AlignResult> {
    const { temporary } = await context.corpus.get();
    return {
      ...(await summariseParallelText(context)),
      dictionaries: temporary ? [] : await publishDrafts(context, { replace: true }),
      files: await context.outputs(write),
    };
  },
  cleanUp: discardDrafts,
});

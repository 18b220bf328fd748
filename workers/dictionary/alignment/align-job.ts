import { z } from 'zod';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import { corpusById } from '../../../db/corpora/corpora.ts';
import { createDraft, draftsOf, findDictionary } from '../../../db/dictionaries/dictionaries.ts';
import { defineJob, defineStage, type JobContext, upTo } from '../../contract/definition.ts';
import { checkNameIsFree, discardDrafts, type PublishedDictionary, publishDrafts } from '../store.ts';
import { everyShard, parallelText, partitionsFor } from './layout.ts';
import { parallelTextOptions } from './options.ts';
import { type ParallelTextSummary, summariseParallelText, trainingStages } from './stages.ts';

const alignOptions = z.strictObject({
  ...parallelTextOptions,
  pretokenized: z.boolean().default(false).describe('Whether spaces already separate the tokens.'),
  links: z.boolean().default(false).describe('Write links.txt, with a line of i-j links for each pair.'),
  tokens: z.boolean().default(false).describe('Write tokens.txt, with the tokens that the links count.'),
  dumps: z.boolean().default(false).describe('Write source-target.dmp and target-source.dmp.'),
});

export type AlignOptions = z.infer<typeof alignOptions>;
export type AlignFile = 'links.txt' | 'tokens.txt' | 'source-target.dmp' | 'target-source.dmp';

export interface AlignResult extends ParallelTextSummary {
  /** None for a temporary corpus, which leaves nothing stored. */
  dictionaries: PublishedDictionary[];
  /** Each is fetched from `/v1/files/{id}`. */
  files: { name: AlignFile; id: string }[];
}

export interface DictionaryPart {
  side: number;
  partition: number;
}

/** The dictionaries are named like `manuals.en-pt`. They replace those of an earlier alignment, and no others. */
async function createDrafts(context: JobContext<AlignOptions>): Promise<void> {
  const { sql, jobId, corpusId, options } = context;
  const corpus = await corpusById(sql, corpusId);
  if (corpus.temporary && !options.dumps) return;
  const { languages } = await parallelText(context);
  const labels = languages[0] === languages[1] ? ['source', 'target'] : languages;
  for (const side of [0, 1]) {
    const name = `${corpus.name}.${labels[side]}-${labels[1 - side]}`;
    await checkNameIsFree(sql, name, (await findDictionary(sql, name))?.origin.operation === 'align');
    await createDraft(sql, jobId, {
      name,
      sourceLanguage: primaryLanguage(languages[side]),
      targetLanguage: primaryLanguage(languages[1 - side]),
      origin: { operation: 'align', inputs: [corpus.name] },
    });
  }
}

const link = defineStage<AlignOptions, number>({
  name: 'link',
  queue: 'dictionary',
  weight: 5,
  async plan(context) {
    await createDrafts(context);
    return everyShard(context);
  },
  load: async () => (await import('./results.ts')).storeLinks,
});

const build = defineStage<AlignOptions, DictionaryPart>({
  name: 'dictionaries',
  queue: 'dictionary',
  async plan(context) {
    const partitions = upTo(partitionsFor((await parallelText(context)).shards));
    const drafts = await draftsOf(context.sql, context.jobId);
    return drafts.flatMap((_, side) => partitions.map((partition) => ({ side, partition })));
  },
  load: async () => (await import('./results.ts')).buildDictionary,
});

const write = defineStage<AlignOptions, AlignFile>({
  name: 'write',
  queue: 'dictionary',
  async plan({ options }) {
    const files: AlignFile[] = options.dumps ? ['source-target.dmp', 'target-source.dmp'] : [];
    if (options.links) files.push('links.txt');
    if (options.tokens) files.push('tokens.txt');
    return files;
  },
  load: async () => (await import('./results.ts')).writeFile,
});

export const alignJob = defineJob<AlignOptions>({
  name: 'align',
  description: "Aligns the words of a corpus's parallel text, and stores a dictionary for each direction.",
  needsCorpus: true,
  options: alignOptions,
  stages: (options) => [
    ...trainingStages(options, async () => (await import('./tokenise.ts')).tokeniseShard),
    link,
    build,
    write,
  ],
  async finish(context): Promise<AlignResult> {
    const { temporary } = await corpusById(context.sql, context.corpusId);
    return {
      ...(await summariseParallelText(context)),
      dictionaries: temporary ? [] : await publishDrafts(context, { replace: true }),
      files: await context.outputs('write'),
    };
  },
  cleanUp: discardDrafts,
});

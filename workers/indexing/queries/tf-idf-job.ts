import { z } from 'zod';
import { SEGMENTER_NAMES } from '../../../core/weighting/keywords.ts';
import { dfSourceNamed } from '../../../db/df/sources.ts';
import { defineJob, defineStage, upTo } from '../../contract/definition.ts';
import { nameSchema } from '../../contract/schemas.ts';
import { idfTypeSchema } from '../../maintenance/df/jobs.ts';
import { indexingStages } from '../stages.ts';
import { partitionsOf, type ShardBatch, shardBatches } from './batches.ts';

const tfIdfOptions = z.strictObject({
  segmenter: z.enum(SEGMENTER_NAMES).optional().describe('By default `words`.'),
  n: z.int().min(1).max(100).optional().describe('The length of a letter n-gram: by default 2.'),
  lowerCase: z.boolean().optional().describe('By default true for `words` and `lemmas`.'),
  removePunctuation: z.boolean().optional(),
  stopWords: z.array(z.string()).max(100_000).optional(),
  normalize: z.boolean().optional().describe("Divides tf by the document's number of words."),
  idfType: idfTypeSchema.optional(),
  reference: nameSchema.optional().describe('A DF source to take frequencies from, in place of the corpus.'),
  top: z.int().min(1).optional().describe('Keywords per document: by default, all its words.'),
});

export type TfIdfOptions = z.infer<typeof tfIdfOptions>;

const tasks = () => import('./weigh-words.ts');

const stages = [
  defineStage<TfIdfOptions, ShardBatch>({
    name: 'count words',
    queue: 'weighting',
    weight: 2,
    plan: (context) => shardBatches(context, { wholeTexts: true }),
    load: async () => (await tasks()).countTexts,
  }),
  defineStage<TfIdfOptions, number>({
    name: 'count documents',
    queue: 'weighting',
    plan: async (context) => upTo(await partitionsOf(context)),
    load: async () => (await tasks()).totalFrequencies,
  }),
  defineStage<TfIdfOptions, number>({
    name: 'weigh',
    queue: 'weighting',
    plan: async ({ outputs }) => upTo((await outputs('count words')).length),
    load: async () => (await tasks()).weighTexts,
  }),
  defineStage<TfIdfOptions, null>({
    name: 'write',
    queue: 'weighting',
    plan: async () => [null],
    load: async () => (await tasks()).writeKeywords,
  }),
];

export const tfIdfJob = defineJob<TfIdfOptions>({
  name: 'tfidf',
  description: "Finds each document's keywords by TF-IDF. The result names a file of JSON Lines.",
  needsCorpus: true,
  options: tfIdfOptions,
  async check({ sql, options }) {
    if (options.reference !== undefined) await dfSourceNamed(sql, options.reference);
  },
  stages: () => [...indexingStages, ...stages],
  finish: async ({ outputs }) => (await outputs('write'))[0],
});

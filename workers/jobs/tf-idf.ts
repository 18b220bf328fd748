import { catalogueOf, defineJob, defineStage } from '../contract/definition.ts';
import { once, upTo } from '../contract/partitions.ts';
import type { ResultFile } from '../contract/result-file.ts';
import { partitionsOf, shardBatches } from '../indexing/batches.ts';
import { indexingStages } from '../indexing/stages.ts';
import { tfIdfOptions } from '../weighting/tf-idf/options.ts';

const tasks = () => import('../weighting/tf-idf/weigh-words.ts');

const countWords = defineStage({
  name: 'count words',
  queue: 'weighting',
  shuffles: true,
  weight: 2,
  plan: (context) => shardBatches(context, { wholeTexts: true }),
  load: async () => (await tasks()).countTexts,
});

const countDocuments = defineStage({
  name: 'count documents',
  queue: 'weighting',
  shuffles: true,
  plan: async (context) => upTo(await partitionsOf(context)),
  load: async () => (await tasks()).totalFrequencies,
});

const weigh = defineStage({
  name: 'weigh',
  queue: 'weighting',
  plan: async ({ outputs }) => upTo((await outputs(countWords)).length),
  load: async () => (await tasks()).weighTexts,
});

const write = defineStage({
  name: 'write',
  queue: 'weighting',
  plan: once,
  load: async () => (await tasks()).writeKeywords,
});

export const tfIdfJob = defineJob({
  name: 'tfidf',
  description: "Finds each document's keywords by TF-IDF. The result names a file of JSON Lines.",
  needsCorpus: true,
  options: tfIdfOptions,
  async check(context) {
    const { reference } = context.options;
    if (reference !== undefined) await catalogueOf(context).dfSourceNamed(reference);
  },
  stages: () => [...indexingStages, countWords, countDocuments, weigh, write],
  async finish(context): Promise<ResultFile & { hasLowerBounds?: boolean }> {
    const [result] = await context.outputs(write);
    return { ...result, hasLowerBounds: (await context.outputs(countDocuments)).includes(true) || undefined };
  },
});

import {
  countEntries,
  deleteUnpublishedGlossary,
  type GlossaryCounts,
  publishGlossary,
} from '../../../db/glossaries/glossaries.ts';
import { syncAddedEntries } from '../../../db/glossaries/review.ts';
import { defineJob, defineStage, type JobContext, upTo } from '../../contract/definition.ts';
import { everyShard } from '../alignment/layout.ts';
import { type ParallelTextSummary, summariseParallelText, trainingStages } from '../alignment/stages.ts';
import { type GlossaryOptions, glossaryOptions, termPartitions } from './settings.ts';

export interface GlossaryResult extends ParallelTextSummary, GlossaryCounts {
  cutoff: number;
}

const everyPartition = async (context: JobContext<unknown>): Promise<number[]> =>
  upTo(await termPartitions(context));

const termStages = [
  defineStage<GlossaryOptions, number>({
    name: 'candidates',
    queue: 'dictionary',
    plan: everyPartition,
    load: async () => (await import('./terms.ts')).mergeSourceCandidates,
  }),
  defineStage<GlossaryOptions, null>({
    name: 'rank',
    queue: 'dictionary',
    plan: async () => [null],
    load: async () => (await import('./terms.ts')).rankSourceTerms,
  }),
  defineStage<GlossaryOptions, number>({
    name: 'pair',
    queue: 'dictionary',
    weight: 6,
    plan: everyShard,
    load: async () => (await import('./pairs.ts')).pairShard,
  }),
  defineStage<GlossaryOptions, number>({
    name: 'entries',
    queue: 'dictionary',
    plan: everyPartition,
    load: async () => (await import('./pairs.ts')).buildEntries,
  }),
  defineStage<GlossaryOptions, null>({
    name: 'store',
    queue: 'dictionary',
    plan: async () => [null],
    load: async () => (await import('./pairs.ts')).storeGlossary,
  }),
];

export const glossaryJob = defineJob<GlossaryOptions>({
  name: 'glossary',
  description:
    "Finds the terms of a corpus's parallel text and their translations, and stores them as its glossary.",
  needsCorpus: true,
  options: glossaryOptions,
  stages: (options) => [
    ...trainingStages(options, async () => (await import('./terms.ts')).tagShard),
    ...termStages,
  ],
  async finish(context): Promise<GlossaryResult> {
    const glossary = await publishGlossary(context.sql, context.corpusId);
    await syncAddedEntries(context.sql, glossary);
    const counts = await countEntries(context.sql, glossary.id);
    return { ...(await summariseParallelText(context)), ...counts, cutoff: glossary.cutoff };
  },
  cleanUp: ({ sql, corpusId }) => deleteUnpublishedGlossary(sql, corpusId),
});

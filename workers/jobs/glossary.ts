import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import type { GlossaryCounts } from '../../storage/glossaries.ts';
import { defineJob, defineStage, type JobContext } from '../contract/definition.ts';
import { once, upTo } from '../contract/partitions.ts';
import { everyShard } from '../dictionary/alignment/layout.ts';
import {
  type ParallelTextSummary,
  summariseParallelText,
  trainingStages,
} from '../dictionary/alignment/stages.ts';
import { glossaryOptions, termPartitions } from '../dictionary/glossaries/options.ts';
import { sourceCandidates } from '../dictionary/glossaries/source.ts';
import { checkTermOptions } from '../extraction/options.ts';
import { filterStage, summariseRules } from '../filtering/stage.ts';

export interface GlossaryResult extends ParallelTextSummary, GlossaryCounts {
  cutoff: number;
  rules?: FilterSummary;
  /** The file that tells which rule rejected what. */
  rulesLog?: string;
}

const termTasks = () => import('../dictionary/glossaries/terms.ts');
const pairTasks = () => import('../dictionary/glossaries/pairs.ts');

const everyPartition = async (context: JobContext<unknown>): Promise<number[]> =>
  upTo(await termPartitions(context));

const merge = defineStage({
  name: 'candidates',
  queue: 'dictionary',
  plan: everyPartition,
  load: async () => (await termTasks()).mergeSourceCandidates,
});

const rank = defineStage({
  name: 'rank',
  queue: 'dictionary',
  plan: once,
  load: async () => (await termTasks()).rankSourceTerms,
});

const pair = defineStage({
  name: 'pair',
  queue: 'dictionary',
  shuffles: true,
  weight: 6,
  plan: everyShard,
  load: async () => (await pairTasks()).pairShard,
});

const build = defineStage({
  name: 'entries',
  queue: 'dictionary',
  plan: everyPartition,
  load: async () => (await pairTasks()).buildEntries,
});

const store = defineStage({
  name: 'store',
  queue: 'dictionary',
  plan: once,
  load: async () => (await pairTasks()).storeGlossary,
});

export const glossaryJob = defineJob({
  name: 'glossary',
  description:
    "Finds the terms of a corpus's parallel text and their translations, and stores them as its glossary.",
  needsCorpus: true,
  options: glossaryOptions,
  check: checkTermOptions,
  stages: (options) => [
    ...trainingStages(options, async () => (await termTasks()).tagShard, { isForTerms: true }),
    merge,
    // A worker on the dictionary queue alone can make a glossary.
    filterStage(sourceCandidates, 'dictionary'),
    rank,
    pair,
    build,
    store,
  ],
  async finish(context): Promise<GlossaryResult> {
    const { entries, inconsistent, cutoff } = await context.glossaries.publish();
    const [{ rulesLog }] = await context.outputs(rank);
    const rules = await summariseRules(context);
    return { ...(await summariseParallelText(context)), entries, inconsistent, cutoff, rules, rulesLog };
  },
  cleanUp: (catalogue) => catalogue.discardGlossary(),
});

import { onBothSides } from '../../core/alignment/bitext.ts';
import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import type { GlossaryCounts } from '../../storage/glossaries.ts';
import { defineJob, defineStage, type JobContext } from '../contract/definition.ts';
import { once, upTo } from '../contract/partitions.ts';
import { TEXTS } from '../dictionary/alignment/channels.ts';
import { everyShard } from '../dictionary/alignment/layout.ts';
import {
  allRoundStages,
  type ParallelTextSummary,
  readStage,
  summariseParallelText,
  tokeniseStage,
  trainStage,
} from '../dictionary/alignment/stages.ts';
import { FIND, FORMS, RANK } from '../dictionary/glossaries/channels.ts';
import { glossaryOptions, termPartitions } from '../dictionary/glossaries/options.ts';
import { sourceCandidates } from '../dictionary/glossaries/source.ts';
import { checkTermOptions } from '../extraction/options.ts';
import { filterStages } from '../filtering/stage.ts';
import { scoringStages, summariseRules } from '../weighting/stage.ts';

export interface GlossaryResult extends ParallelTextSummary, GlossaryCounts {
  cutoff: number;
  rules?: FilterSummary;
  /** The file that tells which rule rejected what. */
  rulesLog?: string;
}

const tagTasks = () => import('../dictionary/glossaries/tag.ts');
const termTasks = () => import('../dictionary/glossaries/terms.ts');
const pairTasks = () => import('../dictionary/glossaries/pairs.ts');

const everyPartition = async (context: JobContext<unknown>): Promise<number[]> =>
  upTo(await termPartitions(context));

const tag = defineStage({
  name: 'tag',
  queue: 'dictionary',
  weight: 5,
  plan: async (context) =>
    (await everyShard(context)).flatMap((part) => onBothSides((side) => ({ part, side }))),
  load: async () => (await tagTasks()).tagShardSide,
  close: ({ exchange }) => exchange.delete(TEXTS),
});

const find = defineStage({
  ...FIND,
  queue: 'dictionary',
  shuffles: true,
  plan: everyShard,
  load: async () => (await termTasks()).findSourceCandidates,
});

const merge = defineStage({
  name: 'candidates',
  queue: 'dictionary',
  plan: everyPartition,
  load: async () => (await termTasks()).mergeSourceCandidates,
});

const rank = defineStage({
  ...RANK,
  queue: 'dictionary',
  neededBy: 'pair',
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
    readStage({ isForTerms: true }),
    tag,
    tokeniseStage(FORMS, async () => (await tagTasks()).screenShard),
    trainStage,
    find,
    merge,
    // A worker on the dictionary queue alone can make a glossary.
    ...filterStages(sourceCandidates, 'dictionary'),
    ...scoringStages(sourceCandidates, 'dictionary'),
    rank,
    ...allRoundStages(options),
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

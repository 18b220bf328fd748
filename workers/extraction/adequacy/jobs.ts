import { listShards } from '../../../db/corpora/shards.ts';
import { termListNamed } from '../../../db/lookup/term-lists.ts';
import { deleteUnpublishedTerms } from '../../../db/terms/extractions.ts';
import {
  defineJob,
  defineStage,
  type JobContext,
  type JobType,
  type Stage,
} from '../../contract/definition.ts';
import { filterStage } from '../../filtering/stage.ts';
import { indexingStages } from '../../indexing/stages.ts';
import { rankStage } from '../../weighting/stage.ts';
import { type ExtractOptions, extractOptions } from '../options.ts';
import { extractionStages } from '../stages.ts';
import { termListJob } from '../term-lists/job.ts';
import { type AdequacyOptions, adequacyOptions } from './options.ts';

const prepare = defineStage<AdequacyOptions, null>({
  name: 'index terms',
  queue: 'extraction',
  plan: async () => [null],
  load: async () => (await import('./mark-shards.ts')).prepareList,
});

const mark = defineStage<AdequacyOptions, number>({
  name: 'mark terms',
  queue: 'extraction',
  weight: 2,
  plan: async ({ sql, corpusId }) => (await listShards(sql, corpusId)).map((shard) => shard.id),
  load: async () => (await import('./mark-shards.ts')).markShard,
});

const report = defineStage<AdequacyOptions, null>({
  name: 'report',
  queue: 'weighting',
  plan: async () => [null],
  load: async () => (await import('./report.ts')).reportAdequacy,
});

/** A stage of the extract job, with that job's default options. */
function withExtractDefaults(stage: Stage<ExtractOptions>): Stage<AdequacyOptions> {
  const options = extractOptions.parse({ store: 'cutoff' });
  const adapt = <Context extends JobContext<unknown>>(context: Context) => ({ ...context, options });
  return {
    ...stage,
    plan: (context) => stage.plan(adapt(context)),
    close: async (context) => stage.close?.(adapt(context)),
    async load() {
      const run = await stage.load();
      return (context, input) => run(adapt(context), input);
    },
  };
}

const adequacyJob = defineJob<AdequacyOptions>({
  name: 'adequacy',
  description: "Measures how well a term list fits a corpus. The corpus's own terms stay as they are.",
  needsCorpus: true,
  options: adequacyOptions,
  async check({ sql, options }) {
    if (options.list !== undefined) await termListNamed(sql, options.list);
  },
  stages({ missing }) {
    const ranking = missing > 0 ? [...extractionStages, filterStage, rankStage] : [];
    return [...indexingStages, prepare, mark, ...ranking.map(withExtractDefaults), report];
  },
  finish: async ({ outputs }) => (await outputs(report.name))[0],
  cleanUp: ({ sql, corpusId }) => deleteUnpublishedTerms(sql, corpusId),
});

export const adequacyJobs: JobType[] = [adequacyJob, termListJob];

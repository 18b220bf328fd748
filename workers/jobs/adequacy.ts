import { catalogueOf, defineJob, defineStage, type JobContext, type Stage } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';
import { type AdequacyOptions, adequacyOptions } from '../extraction/adequacy/options.ts';
import { type ExtractOptions, extractOptions } from '../extraction/options.ts';
import { extractionStages } from '../extraction/stages.ts';
import { indexingStages } from '../indexing/stages.ts';
import { rankingStages } from '../weighting/stage.ts';

const prepare = defineStage({
  name: 'index terms',
  queue: 'extraction',
  plan: once,
  load: async () => (await import('../extraction/adequacy/mark-shards.ts')).prepareList,
});

const mark = defineStage({
  name: 'mark terms',
  queue: 'extraction',
  weight: 2,
  plan: async ({ shards }) => (await shards.list()).map((shard) => shard.id),
  load: async () => (await import('../extraction/adequacy/mark-shards.ts')).markShard,
});

const report = defineStage({
  name: 'report',
  queue: 'weighting',
  plan: once,
  load: async () => (await import('../weighting/adequacy-report.ts')).reportAdequacy,
});

/** A stage of the extract job, with that job's default options. */
function withExtractDefaults(stage: Stage<ExtractOptions>): Stage<AdequacyOptions> {
  const options = extractOptions.parse({ store: 'cutoff', details: false });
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

export const adequacyJob = defineJob({
  name: 'adequacy',
  description: "Measures how well a term list fits a corpus. The corpus's own terms stay as they are.",
  needsCorpus: true,
  options: adequacyOptions,
  async check(context) {
    const { list } = context.options;
    if (list !== undefined) await catalogueOf(context).termListNamed(list);
  },
  stages({ missing }) {
    const ranking = missing > 0 ? [...extractionStages, ...rankingStages] : [];
    return [...indexingStages, prepare, mark, ...ranking.map(withExtractDefaults), report];
  },
  finish: async ({ outputs }) => (await outputs(report))[0],
  cleanUp: (catalogue) => catalogue.discardTerms(),
});

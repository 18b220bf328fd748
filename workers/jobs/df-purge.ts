import { catalogueOf, defineJob, defineStage } from '../contract/definition.ts';
import { upTo } from '../contract/partitions.ts';
import { purgeOptions } from '../maintenance/options.ts';

const RUNS_KEPT = 1000;

const find = defineStage({
  name: 'find expired',
  queue: 'maintenance',
  async plan(context) {
    const { options } = context;
    const catalogue = catalogueOf(context);
    await catalogue.startPurgeRun((await catalogue.dfSourceNamed(options.source)).id, options);
    return [null];
  },
  load: async () => (await import('../maintenance/purge.ts')).findExpired,
});

/** A task, and so a short transaction, for each batch. */
const remove = defineStage({
  name: 'remove',
  queue: 'maintenance',
  weight: 3,
  plan: async ({ outputs }) => upTo((await outputs(find))[0]),
  load: async () => (await import('../maintenance/purge.ts')).removeBatch,
});

export const purgeJob = defineJob({
  name: 'df-purge',
  description: "Removes a DF source's old values. A source that follows a corpus has none to remove.",
  needsCorpus: false,
  admin: true,
  options: purgeOptions,
  check: async (context) => void (await catalogueOf(context).dfSourceNamed(context.options.source)),
  stages: () => [find, remove],
  async finish(context) {
    const catalogue = catalogueOf(context);
    await catalogue.endPurgeRun('completed');
    const { sourceId, removed, dryRun } = await catalogue.purgeRun();
    await catalogue.trimPurgeRuns(sourceId, RUNS_KEPT);
    return { removed, dryRun };
  },
  cleanUp: (catalogue) => catalogue.endPurgeRun('stopped'),
});

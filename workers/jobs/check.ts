import { CHECK, READ } from '../checking/channels.ts';
import { checkOptions } from '../checking/options.ts';
import { catalogueOf, defineJob, defineStage } from '../contract/definition.ts';
import { once, upTo } from '../contract/partitions.ts';

const read = defineStage({
  ...READ,
  queue: 'indexing',
  plan: once,
  load: async () => (await import('../checking/read.ts')).readSegments,
});

const check = defineStage({
  ...CHECK,
  queue: 'filtering',
  weight: 3,
  plan: async ({ outputs }) => upTo((await outputs(READ))[0].shards.length),
  load: async () => (await import('../checking/check-shard.ts')).checkShard,
});

const report = defineStage({
  name: 'report',
  queue: 'dictionary',
  plan: once,
  load: async () => (await import('../checking/report.ts')).writeReport,
});

export const checkJob = defineJob({
  name: 'check',
  description:
    "Checks a corpus's translations or texts against a termbase. The result names a file of JSON Lines.",
  needsCorpus: true,
  options: checkOptions,
  async check(context) {
    const { termbase } = context.options;
    if (termbase !== undefined) await catalogueOf(context).termbaseNamed(termbase);
  },
  stages: () => [read, check, report],
  finish: async ({ outputs }) => (await outputs(report))[0],
});

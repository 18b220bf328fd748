import { z } from 'zod';
import { endPurgeRun, purgeRunOf, startPurgeRun, trimPurgeRuns } from '../../../db/df/purge-runs.ts';
import { dfSourceNamed } from '../../../db/df/sources.ts';
import { defineJob, defineStage, upTo } from '../../contract/definition.ts';
import { nameSchema } from '../../contract/schemas.ts';
import { daysSchema } from '../df/jobs.ts';

const RUNS_KEPT = 1000;

const purgeOptions = z.strictObject({
  source: nameSchema,
  days: daysSchema.describe('Values at least this old are removed: 0 removes all.'),
  dryRun: z.boolean().default(false),
  schedule: nameSchema.optional().describe('The schedule in whose history the run goes.'),
  tick: z.iso.datetime().optional().describe('When the schedule called for it.'),
});

export type PurgeOptions = z.infer<typeof purgeOptions>;

const find = defineStage<PurgeOptions, null>({
  name: 'find expired',
  queue: 'maintenance',
  async plan({ sql, jobId, options }) {
    await startPurgeRun(sql, jobId, (await dfSourceNamed(sql, options.source)).id, options);
    return [null];
  },
  load: async () => (await import('./tasks.ts')).findExpired,
});

/** A task, and so a short transaction, for each batch. */
const remove = defineStage<PurgeOptions, number>({
  name: 'remove',
  queue: 'maintenance',
  weight: 3,
  plan: async ({ outputs }) => upTo((await outputs<number>(find.name))[0]),
  load: async () => (await import('./tasks.ts')).removeBatch,
});

export const purgeJob = defineJob<PurgeOptions>({
  name: 'df-purge',
  description: "Removes a DF source's old values. A source that follows a corpus has none to remove.",
  needsCorpus: false,
  admin: true,
  options: purgeOptions,
  check: async ({ sql, options }) => void (await dfSourceNamed(sql, options.source)),
  stages: () => [find, remove],
  async finish({ sql, jobId }) {
    await endPurgeRun(sql, jobId, 'completed');
    const { sourceId, removed, dryRun } = await purgeRunOf(sql, jobId);
    await trimPurgeRuns(sql, sourceId, RUNS_KEPT);
    return { removed, dryRun };
  },
  cleanUp: ({ sql, jobId }) => endPurgeRun(sql, jobId, 'stopped'),
});

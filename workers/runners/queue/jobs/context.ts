import type { JobWarning } from '../../../../core/job-warning.ts';
import { catalogueOn } from '../../../../db/catalogue.ts';
import type { Sql } from '../../../../db/client.ts';
import type { Job } from '../../../../db/jobs/jobs.ts';
import { taskOutputs } from '../../../../db/jobs/tasks.ts';
import { jobStorageOn } from '../../../../db/storage.ts';
import type { JobContext } from '../../../contract/definition.ts';

/** Warnings gather in `warnings`, for the caller to store with its commit. */
export function contextOf(
  sql: Sql,
  job: Job,
  shardTokens: number,
  warnings: JobWarning[],
): JobContext<unknown> {
  return {
    ...jobStorageOn(sql, job.corpusId ?? 0, job.id),
    catalogue: catalogueOn(sql, job.corpusId ?? 0, job.id),
    options: job.options,
    shardTokens,
    outputs({ name }) {
      const stage = job.stages.findIndex((outline) => outline.name === name);
      if (stage < 0) throw new Error(`a ${job.type} job has no stage "${name}"`);
      return taskOutputs(sql, job.id, stage);
    },
    warn: (message, file) => void warnings.push({ file: file ?? null, message }),
  };
}

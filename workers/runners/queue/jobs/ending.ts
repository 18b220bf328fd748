import type { JobWarning } from '../../../../core/job-warning.ts';
import { catalogueOn } from '../../../../db/catalogue.ts';
import type { Sql } from '../../../../db/client.ts';
import { emptyExchange } from '../../../../db/jobs/exchange.ts';
import { addWarnings, type Job, type JobEnding, recordEnding } from '../../../../db/jobs/jobs.ts';
import { cutOffTasks } from '../../../../db/jobs/tasks.ts';
import type { Connections } from '../connections.ts';

/** Ends a locked job, and removes all that it did not publish. */
export async function endJob(
  connections: Connections,
  sql: Sql,
  job: Job,
  ending: JobEnding,
  warnings: JobWarning[] = [],
): Promise<void> {
  if (ending.status !== 'completed') await cutOffTasks(sql, job.id);
  // A job that never started must leave alone the work of the one that has its corpus.
  if (job.status === 'running') {
    await connections.jobTypes.get(job.type)?.cleanUp?.(catalogueOn(sql, job.corpusId ?? 0, job.id));
  }
  await emptyExchange(sql, job.id);
  await addWarnings(sql, job.id, warnings);
  await recordEnding(sql, job.id, ending);
  const error = ending.status === 'failed' ? ending.error : undefined;
  connections.log.info({ jobId: job.id, type: job.type, error }, `job ${ending.status}`);
}

import { isDeepStrictEqual } from 'node:util';
import { ConflictError, UsageError } from '../../../../core/errors.ts';
import { catalogueOn } from '../../../../db/catalogue.ts';
import { transact } from '../../../../db/client.ts';
import { corpusNamed, deleteCorpusRow } from '../../../../db/corpora/corpora.ts';
import { activeJobs, insertJob, type Job, jobById, lockJob, requeueJob } from '../../../../db/jobs/jobs.ts';
import { jobStorageOn } from '../../../../db/storage.ts';
import { parseOptions } from '../../../contract/options.ts';
import type { Connections } from '../connections.ts';
import { stopJob, tryToAdvance } from './advance.ts';
import { outlineOf } from './plan.ts';

export interface JobRequest {
  type: string;
  corpus?: string;
  options?: unknown;
  /** A repeat of the request with the same key gives the first job. */
  idempotencyKey?: string;
}

/** Records a job, and starts it if it can. Once this returns the job will run, whatever happens to the queue. */
export async function submitJob(connections: Connections, request: JobRequest): Promise<Job> {
  const { database: sql, jobTypes, ownerId } = connections;
  const type = jobTypes.get(request.type);
  if (!type)
    throw new UsageError(
      `there is no job type "${request.type}"; there are ${[...jobTypes.keys()].join(', ')}`,
    );
  if (type.needsCorpus !== (request.corpus !== undefined)) {
    throw new UsageError(`a job of type ${type.name} ${type.needsCorpus ? 'needs a' : 'takes no'} corpus`);
  }
  const options = parseOptions(type.options, request.options);
  const corpusId = request.corpus === undefined ? null : (await corpusNamed(sql, request.corpus)).id;
  await type.check?.({ ...jobStorageOn(sql, corpusId ?? 0, ''), catalogue: catalogueOn(sql), options });

  const stages = outlineOf(type.stages(options));
  const { idempotencyKey } = request;
  const job = await insertJob(sql, { type: type.name, corpusId, options, ownerId, stages, idempotencyKey });
  if (job.type !== type.name || job.corpusId !== corpusId || !isDeepStrictEqual(job.options, options)) {
    throw new ConflictError('this Idempotency-Key was used for a different request');
  }
  connections.log.info({ jobId: job.id, type: job.type }, 'job submitted');
  await tryToAdvance(connections, job.id);
  return job;
}

export async function cancelJob(connections: Connections, id: string): Promise<Job> {
  await stopJob(connections, id, { status: 'cancelled' });
  const job = await jobById(connections.database, id);
  if (job.status !== 'cancelled') throw new ConflictError(`the job has ${job.status} already`);
  return job;
}

/** Runs a failed or cancelled job again. What it had read and tagged is not done twice. */
export async function retryJob(connections: Connections, id: string): Promise<Job> {
  await transact(connections.database, async (sql) => {
    const { status } = (await lockJob(sql, id)) ?? (await jobById(sql, id));
    if (status !== 'failed' && status !== 'cancelled') {
      throw new ConflictError(`only a failed or cancelled job can be retried, and this one is ${status}`);
    }
    await requeueJob(sql, id, connections.ownerId);
  });
  await tryToAdvance(connections, id);
  return jobById(connections.database, id);
}

/** Deletes a corpus with all that hangs on it, stopping its jobs first. */
export async function deleteCorpus(connections: Connections, corpusId: number): Promise<void> {
  const jobs = (await activeJobs(connections.database)).filter((job) => job.corpusId === corpusId);
  // Last first, so that stopping one does not start the next.
  for (const job of jobs.reverse()) await stopJob(connections, job.id, { status: 'cancelled' });
  await transact(connections.database, (sql) => deleteCorpusRow(sql, corpusId));
}

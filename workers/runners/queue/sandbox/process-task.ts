import { messageOf, TermloomError } from '../../../../core/errors.ts';
import type { JobWarning } from '../../../../core/job-warning.ts';
import {
  commitLazily,
  connect,
  type Database,
  isTransient,
  limitIdleTime,
  type Sql,
} from '../../../../db/client.ts';
import { addWarnings, jobById } from '../../../../db/jobs/jobs.ts';
import { completeTask, labelTransaction, wantedTask } from '../../../../db/jobs/tasks.ts';
import type { FetchFrequencies, JobType } from '../../../contract/definition.ts';
import { contextOf } from '../jobs/context.ts';
import { stagesOf, typeOf } from '../jobs/plan.ts';
import type { SandboxMessage, TaskOutcome, TaskRequest } from './protocol.ts';

const FETCH_SECONDS = 300;

/** Turns and fetched values must be seen by other workers at once, so they bypass the task's transaction. */
function fetcherOn(databaseUrl: string): FetchFrequencies {
  return async (source, words) => {
    const { fetchValues } = await import('../../../df/fetching/fetch-values.ts');
    const aside = connect(databaseUrl, 'termloom fetcher', 1);
    try {
      return await fetchValues(aside, source, words, FETCH_SECONDS);
    } finally {
      await aside.end();
    }
  };
}

class Unwanted extends Error {}

/** What a sandbox has for all its tasks. */
export interface TaskHost {
  database: Database;
  jobTypes: ReadonlyMap<string, JobType>;
  tell(message: SandboxMessage): Promise<unknown>;
}

/** Runs a task of any queue. Its writes and its completion are one transaction. */
export async function processTask(host: TaskHost, request: TaskRequest): Promise<TaskOutcome> {
  try {
    return await host.database.begin((sql) => runTask(sql, host, request));
  } catch (error) {
    const message = messageOf(error);
    if (error instanceof Unwanted) return { kind: 'unwanted' };
    if (isOutage(error)) return { kind: 'interrupted', message };
    if (error instanceof TermloomError) return { kind: 'refused', message };
    return { kind: 'failed', message, stack: error instanceof Error ? error.stack : undefined };
  }
}

async function runTask(
  sql: Sql,
  { jobTypes, tell }: TaskHost,
  { taskId, databaseUrl, shardTokens }: TaskRequest,
): Promise<TaskOutcome> {
  const started = performance.now();
  const task = await wantedTask(sql, taskId);
  if (!task) throw new Unwanted();
  const [job] = await Promise.all([jobById(sql, task.jobId), labelTransaction(sql, task), commitLazily(sql)]);
  const stages = stagesOf(typeOf(jobTypes, job), job);
  // The job is about to be planned anew.
  if (!stages) throw new Unwanted();
  const run = await stages[task.stage].load();
  const warnings: JobWarning[] = [];
  let tokens = 0;
  const output = await run(
    {
      ...contextOf(sql, job, shardTokens, warnings),
      culprits: task.culprits,
      fetchFrequencies: fetcherOn(databaseUrl),
      countTokens: (count) => {
        tokens += count;
      },
      // Telling the worker costs a message an item, so it starts only once the task has failed.
      suspect: async (item) => {
        if (task.failures > 0) await tell({ kind: 'suspect', item });
      },
    },
    task.input,
  );
  const seconds = (performance.now() - started) / 1000;
  await Promise.all([limitIdleTime(sql), addWarnings(sql, job.id, warnings)]);
  if (!(await completeTask(sql, task, output, seconds))) throw new Unwanted();
  return { kind: 'done', seconds, tokens };
}

/** A reader may have wrapped the database's error in its own. */
function isOutage(error: unknown): boolean {
  return isTransient(error) || (error instanceof Error && error.cause !== undefined && isOutage(error.cause));
}

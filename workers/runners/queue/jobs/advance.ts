import { randomUUID } from 'node:crypto';
import { messageOf, TermloomError } from '../../../../core/errors.ts';
import type { JobWarning } from '../../../../core/job-warning.ts';
import { commitLazily, isTransient, type Sql, transact } from '../../../../db/client.ts';
import {
  addWarnings,
  enterStage,
  isActive,
  type Job,
  type JobEnding,
  jobById,
  jobWithTurn,
  lockJob,
  recordEnding,
  setFlow,
} from '../../../../db/jobs/jobs.ts';
import { cutOffTasks, insertTasks, isAnyTaskRunning, pendingTasks } from '../../../../db/jobs/tasks.ts';
import type { Stage } from '../../../contract/definition.ts';
import { awaitedAt } from '../../../contract/order.ts';
import type { QueueName } from '../../../contract/queues.ts';
import type { Address } from '../broker.ts';
import type { Connections } from '../connections.ts';
import { serviceOf } from '../consumer.ts';
import { isOutage, QueueError } from '../trouble.ts';
import { contextOf } from './context.ts';
import { endJob } from './ending.ts';
import { replan, stagesOf, typeOf } from './plan.ts';

/**
 * Takes a job as far as it can go now: starts it, moves it past a finished stage or completes it, and sees that
 * the queue holds its pending tasks. It reads all it needs from Postgres, so anyone may call it at any time.
 * An error that keeps it from moving for too long fails it.
 */
export async function advanceJob(connections: Connections, id: string): Promise<void> {
  const { database: sql, setbacks, tuning } = connections;
  try {
    await advance(connections, id);
  } catch (error) {
    // While Postgres is away nothing can be judged, or recorded.
    if (isOutage(error) && !(error instanceof QueueError)) throw error;
    const job = await jobById(sql, id);
    // Where the queue took the stage and workers are busy, only this process may be cut off from it.
    const mayBeInLine = job.flowId !== null && (await isAnyTaskRunning(sql));
    if (mayBeInLine) setbacks.advancing.clear(id);
    const position = `${job.stage} ${(await pendingTasks(sql, id)).length}`;
    if (!setbacks.advancing.note(id, error, position).exhausts(tuning.patienceSeconds)) throw error;
    await giveUp(connections, id, error);
  }
  setbacks.advancing.clear(id);
}

/** Fails a job that cannot go on, even if what stops it also stops its clearing up. */
export async function giveUp(connections: Connections, id: string, cause: unknown): Promise<void> {
  const ending = { status: 'failed', error: messageOf(cause) } as const;
  try {
    await stopJob(connections, id, ending);
  } catch (error) {
    if (isOutage(error)) throw error;
    connections.log.error({ jobId: id, err: error }, 'could not clear up after the job');
    await transact(connections.database, async (sql) => {
      const job = await lockJob(sql, id);
      if (job && isActive(job)) await recordEnding(sql, id, ending);
    });
  }
}

async function advance(connections: Connections, id: string): Promise<void> {
  let warnings: JobWarning[] = [];
  let job: Job | undefined;
  try {
    job = await transact(connections.database, (sql) => {
      warnings = [];
      return step(connections, sql, id, warnings);
    });
  } catch (error) {
    if (isTransient(error)) throw error;
    if (!(error instanceof TermloomError))
      connections.log.error({ jobId: id, err: error }, 'planning failed');
    await stopJob(connections, id, { status: 'failed', error: messageOf(error) }, warnings);
    return;
  }
  if (job?.status === 'running') await enqueue(connections, id);
  else if (job?.status === 'completed') await startNext(connections, job);
}

/** Fails or cancels a job, unless it has ended already. */
export async function stopJob(
  connections: Connections,
  id: string,
  ending: JobEnding,
  warnings: JobWarning[] = [],
): Promise<void> {
  const job = await transact(connections.database, async (sql) => {
    // A task that is stuck in its commit would keep the lock from us.
    await cutOffTasks(sql, id);
    const job = await lockJob(sql, id);
    if (!job || !isActive(job)) return undefined;
    await endJob(connections, sql, job, ending, warnings);
    return job;
  });
  if (job) await startNext(connections, job);
}

/** For callers that have recorded their change: if this fails, recovery does it later. */
export async function tryToAdvance(connections: Connections, id: string): Promise<void> {
  try {
    await advanceJob(connections, id);
  } catch (error) {
    connections.log.warn({ jobId: id, error: messageOf(error) }, 'could not move the job on yet');
  }
}

/** Returns the job as it now stands, or nothing if there is nothing to do for it. */
async function step(
  connections: Connections,
  sql: Sql,
  id: string,
  warnings: JobWarning[],
): Promise<Job | undefined> {
  const job = await lockJob(sql, id);
  if (!job || !isActive(job)) return undefined;
  if (job.status === 'queued' && job.corpusId !== null && (await jobWithTurn(sql, job.corpusId)) !== id)
    return undefined;
  const type = typeOf(connections.jobTypes, job);
  const stages = stagesOf(type, job);
  if (!stages) {
    await replan(sql, type, job);
    return step(connections, sql, id, warnings);
  }
  if ((await pendingTasks(sql, id)).length > 0) return job;

  const context = contextOf(sql, job, connections.tuning.shardTokens, warnings);
  const running: Job = { ...job, status: 'running' };
  // Stages that do not need each other are begun together, and the job stands at the last until all are done.
  const begun = new Set<Stage<unknown>>();
  for (let index = job.stage + 1; index <= stages.length; index++) {
    const awaited = awaitedAt(stages, index);
    if (awaited.some((stage) => begun.has(stage))) {
      await addWarnings(sql, id, warnings);
      await enterStage(sql, id, index - 1);
      await commitLazily(sql);
      return running;
    }
    for (const stage of awaited) await stage.close?.(context);
    const inputs = (await stages[index]?.plan(context)) ?? [];
    if (inputs.length === 0) continue;
    await insertTasks(sql, id, index, inputs);
    begun.add(stages[index]);
    connections.log.info({ jobId: id, stage: stages[index].name, tasks: inputs.length }, 'stage started');
  }
  await endJob(
    connections,
    sql,
    running,
    { status: 'completed', result: await type.finish(context) },
    warnings,
  );
  return { ...job, status: 'completed' };
}

/** Adds the stage's flow unless the queue has it. Should a crash add it twice, the repeats change nothing. */
function enqueue({ database, broker, log }: Connections, id: string): Promise<void> {
  return transact(database, async (sql) => {
    const job = await lockJob(sql, id);
    if (job?.status !== 'running') return;
    const addressOf = (stage: number): Address => ({
      queue: job.stages[stage].queue as QueueName,
      ownerId: job.ownerId,
    });
    const address = addressOf(job.stage);
    if (job.flowId !== null) {
      if (await broker.hasFlow(address, job.flowId)) return;
      log.warn({ jobId: id }, 'the queue has lost the stage, which is enqueued again');
    }
    const flowId = randomUUID();
    const tasks = (await pendingTasks(sql, id)).map((task) => ({ ...task, address: addressOf(task.stage) }));
    await broker.addFlow(address, flowId, id, tasks);
    // The flow cannot end while the job is locked.
    if (job.flowId !== null && !(await broker.hasFlow(address, flowId)))
      throw new QueueError(serviceOf(broker.backend), new Error('it loses the work that it is given'));
    await setFlow(sql, id, flowId);
    await commitLazily(sql);
  });
}

async function startNext(connections: Connections, { corpusId }: Job): Promise<void> {
  const next = corpusId === null ? undefined : await jobWithTurn(connections.database, corpusId);
  if (next) await tryToAdvance(connections, next);
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Job as QueueEntry } from 'bullmq';
import { isDiskFull } from '../../../../core/errors.ts';
import {
  cutOffTask,
  recordCulprit,
  recordFailure,
  startTask,
  type Task,
  wantedTask,
} from '../../../../db/jobs/tasks.ts';
import { addToTotals } from '../../../../db/operations/metrics.ts';
import type { TaskPayload } from '../../../contract/queues.ts';
import type { Connections } from '../connections.ts';
import { giveUp, stopJob } from '../jobs/advance.ts';
import { isOutage } from '../trouble.ts';
import type { Sandbox } from './pool.ts';
import type { TaskOutcome } from './protocol.ts';

const MAX_FAILURES = 3;
/** Also counts the runs that took their whole worker down, or lost the database. */
const MAX_STARTS = 12;
const WATCH_SECONDS = 1;

/** Asks the queue for another try. The cause stays out of it, since its Postgres backend chokes on some characters. */
class Unfinished extends Error {}

/** Runs one task in a sandbox, and decides what its outcome means for the job. It throws to have it retried. */
export async function superviseTask(
  connections: Connections,
  sandbox: Sandbox,
  entry: QueueEntry<TaskPayload>,
  stopping: AbortSignal,
): Promise<void> {
  const { setbacks, tuning, log } = connections;
  const { jobId } = entry.data;
  try {
    await runTask(connections, sandbox, entry, stopping);
  } catch (error) {
    if (error instanceof Unfinished || isOutage(error)) throw error;
    // No count in Postgres bounds what is left: a full disk, or a database that refuses the counting itself.
    log.warn({ jobId, err: error }, 'could not run a task');
    if (!setbacks.running.note(jobId, error).exhausts(tuning.patienceSeconds)) {
      // At this pace the patience runs out before the task's starts do.
      await sleep((tuning.patienceSeconds * 1000) / (MAX_STARTS - 2), undefined, { signal: stopping });
      throw new Unfinished('the task did not run');
    }
    await giveUp(connections, jobId, error);
  }
  setbacks.running.clear(jobId);
}

async function runTask(
  connections: Connections,
  sandbox: Sandbox,
  entry: QueueEntry<TaskPayload>,
  stopping: AbortSignal,
): Promise<void> {
  const { database: sql } = connections;
  const task = await wantedTask(sql, entry.data.taskId);
  if (!task) return;
  const log = connections.log.child({ jobId: task.jobId, stage: task.stageName, taskId: task.id });
  if (task.starts >= MAX_STARTS) return failJob(connections, task, `was cut short ${task.starts} times`);
  await startTask(sql, task);
  log.debug('task started');

  const outcome = await runWatched(connections, sandbox, entry, stopping);
  const { seconds = 0, tokens = 0 } = outcome.kind === 'done' ? outcome : {};
  await addToTotals(sql, { queue: task.queue, outcome: outcome.kind, seconds, tokens });
  if (outcome.kind === 'done') return log.info({ seconds: Number(seconds.toFixed(3)) }, 'task done');
  if (outcome.kind === 'unwanted') return;
  if (outcome.kind === 'refused')
    return stopJob(connections, task.jobId, { status: 'failed', error: outcome.message });

  if (isDiskFull(outcome.message)) throw new Error(`the disk is full: ${outcome.message}`);
  log.warn({ ...outcome, message: undefined, error: outcome.message }, 'task did not finish');
  if (outcome.kind === 'crashed') await cutOffTask(sql, task);
  if (outcome.kind === 'crashed' && outcome.suspect !== undefined) {
    await recordCulprit(sql, task.id, outcome.suspect);
  } else if (outcome.kind === 'interrupted') {
    if (task.starts + 1 >= MAX_STARTS && !stopping.aborted)
      return failJob(connections, task, `was cut short ${MAX_STARTS} times: ${outcome.message}`);
  } else {
    await recordFailure(sql, task.id);
    if (task.failures + 1 >= MAX_FAILURES) {
      return failJob(connections, task, `failed ${MAX_FAILURES} times: ${outcome.message}`);
    }
  }
  throw new Unfinished('the task did not finish');
}

/** Kills the sandbox as soon as its task is no longer wanted, or has run too long. */
async function runWatched(
  { database, databaseUrl, tuning }: Connections,
  sandbox: Sandbox,
  entry: QueueEntry<TaskPayload>,
  stopping: AbortSignal,
): Promise<TaskOutcome> {
  let killedFor: 'unwanted' | 'time' | undefined;
  let running = true;
  let wasUnwanted = false;
  let seconds = 0;
  const watch = setInterval(async () => {
    // Counting ticks leaves out the time that a laptop slept.
    seconds += WATCH_SECONDS;
    const wanted = await wantedTask(database, entry.data.taskId).then(Boolean, () => true);
    // A task that has just committed is no longer wanted either, and needs a moment to say so.
    const isOverdue = wanted ? seconds > tuning.taskSeconds : wasUnwanted;
    wasUnwanted = !wanted;
    if (!running || !isOverdue) return;
    killedFor = wanted ? 'time' : 'unwanted';
    await sandbox.kill();
  }, WATCH_SECONDS * 1000);
  const outcome = await sandbox.run({
    taskId: entry.data.taskId,
    databaseUrl,
    shardTokens: tuning.shardTokens,
  });
  running = false;
  clearInterval(watch);

  if (outcome.kind !== 'crashed') return outcome;
  if (stopping.aborted) return { kind: 'interrupted', message: 'the worker stopped' };
  if (killedFor === 'unwanted') return { kind: 'unwanted' };
  if (killedFor === 'time')
    return { ...outcome, message: `it ran too long (TERMLOOM_TASK_SECONDS is ${tuning.taskSeconds})` };
  return outcome;
}

async function failJob(connections: Connections, task: Task, reason: string): Promise<void> {
  const error = `task ${task.ordinal + 1} of stage "${task.stageName}" ${reason}`;
  await stopJob(connections, task.jobId, { status: 'failed', error });
}

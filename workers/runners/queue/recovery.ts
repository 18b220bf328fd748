import { abandonedCorpora } from '../../../db/corpora/corpora.ts';
import { deleteAbandonedBlobs } from '../../../db/jobs/files.ts';
import { activeJobs, deleteOldJobs, jobById, orphanedJobs } from '../../../db/jobs/jobs.ts';
import { pendingTasks } from '../../../db/jobs/tasks.ts';
import { claimChore, forgetDeadProcesses, liveProcesses } from '../../../db/operations/processes.ts';
import { withDeadline } from '../timing.ts';
import { QUEUE_SECONDS } from './broker.ts';
import type { Connections } from './connections.ts';
import { giveUp, stopJob, tryToAdvance } from './jobs/advance.ts';
import { deleteCorpus } from './jobs/control.ts';
import { restoreSchedulers } from './schedulers.ts';

export const RECOVERY_SECONDS = 2;
const GRACE_SECONDS = 3;
const TIDY_SECONDS = 3600;

/**
 * Brings the queues back in line with Postgres. It runs on a timer in every process, not from a queue, since a
 * lost queue is what it mends; of the processes that share queues, one does each round.
 */
export async function recover(connections: Connections): Promise<void> {
  const { database: sql, ownerId } = connections;
  if (ownerId === null && !(await claimChore(sql, 'recovery', RECOVERY_SECONDS))) return;
  await resumeJobs(connections);
  await tidy(connections);
  if (ownerId === null) await withDeadline(QUEUE_SECONDS, 'the queue', restoreSchedulers(connections));
}

/** Whoever failed to move a job on tries again, since only a run of attempts shows that an error has come to stay. */
export async function retrySetbacks(connections: Connections): Promise<void> {
  for (const id of connections.setbacks.advancing.jobIds()) await tryToAdvance(connections, id);
}

/** Fails the jobs that wait on a queue which this worker cannot take from, unless another worker can. */
export async function failStrandedJobs(
  connections: Connections,
  queue: string,
  cause: unknown,
): Promise<void> {
  const { database: sql, ownerId } = connections;
  const isServed = async (): Promise<boolean> =>
    (await liveProcesses(sql)).some((each) => each.shared && each.queues.includes(queue));
  if (ownerId === null && (await isServed())) return;
  for (const { id, status, ownerId: owner } of await activeJobs(sql)) {
    if (status !== 'running' || owner !== ownerId) continue;
    const job = await jobById(sql, id);
    const stages = [job.stage, ...(await pendingTasks(sql, id)).map(({ stage }) => stage)];
    if (stages.some((stage) => job.stages[stage]?.queue === queue)) await giveUp(connections, id, cause);
  }
}

/** Deletes what nobody will come back for. */
export async function tidy(connections: Connections): Promise<void> {
  const { database: sql } = connections;
  await buryDeadCommands(connections);
  if (await claimChore(sql, 'tidying', TIDY_SECONDS)) {
    await deleteOldJobs(sql, connections.tuning.historyDays);
    await deleteAbandonedBlobs(sql);
  }
}

/** A killed command leaves jobs that nobody will run, a private queue, and perhaps a temporary corpus. */
async function buryDeadCommands(connections: Connections): Promise<void> {
  const { database: sql, broker } = connections;
  const dead = await forgetDeadProcesses(sql, GRACE_SECONDS);
  for (const id of await orphanedJobs(sql)) await stopJob(connections, id, { status: 'cancelled' });
  for (const id of await abandonedCorpora(sql)) await deleteCorpus(connections, id);
  for (const { id, shared } of dead) {
    if (!shared) await withDeadline(QUEUE_SECONDS, 'the queue', broker.dropPrivateQueue(id));
  }
}

async function resumeJobs(connections: Connections): Promise<void> {
  const busyCorpora = new Set<number>();
  for (const { id, corpusId, ownerId, status } of await activeJobs(connections.database)) {
    const isWaitingItsTurn = status === 'queued' && corpusId !== null && busyCorpora.has(corpusId);
    if (corpusId !== null) busyCorpora.add(corpusId);
    if (ownerId === connections.ownerId && !isWaitingItsTurn) await tryToAdvance(connections, id);
  }
}

import { abandonedCorpora } from '../../../db/corpora/corpora.ts';
import { deleteAbandonedBlobs } from '../../../db/jobs/files.ts';
import { activeJobs, deleteOldJobs, orphanedJobs } from '../../../db/jobs/jobs.ts';
import { claimChore, forgetDeadProcesses } from '../../../db/operations/processes.ts';
import { withDeadline } from '../timing.ts';
import type { Connections } from './connections.ts';
import { stopJob, tryToAdvance } from './jobs/advance.ts';
import { deleteCorpus } from './jobs/control.ts';
import { restoreSchedulers } from './schedulers.ts';

export const RECOVERY_SECONDS = 2;
const GRACE_SECONDS = 3;
const TIDY_SECONDS = 3600;
const QUEUE_SECONDS = 10;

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

/** Deletes what nobody will come back for. */
export async function tidy(connections: Connections): Promise<void> {
  const { database: sql } = connections;
  await buryDeadCommands(connections);
  if (await claimChore(sql, 'tidying', TIDY_SECONDS)) {
    await deleteOldJobs(sql, connections.tuning.historyDays);
    await deleteAbandonedBlobs(sql);
  }
}

/** A killed command leaves jobs that nobody will run, private queues, and perhaps a temporary corpus. */
async function buryDeadCommands(connections: Connections): Promise<void> {
  const { database: sql, broker } = connections;
  const dead = await forgetDeadProcesses(sql, GRACE_SECONDS);
  for (const id of await orphanedJobs(sql)) await stopJob(connections, id, { status: 'cancelled' });
  for (const id of await abandonedCorpora(sql)) await deleteCorpus(connections, id);
  for (const { id, shared } of dead) {
    if (!shared) await withDeadline(QUEUE_SECONDS, 'the queue', broker.dropPrivateQueues(id));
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

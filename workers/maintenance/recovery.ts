import { deleteAbandonedBlobs } from '../../db/blobs.ts';
import { abandonedCorpora } from '../../db/corpora.ts';
import { activeJobs, deleteOldJobs, orphanedJobs } from '../../db/jobs.ts';
import { claimChore, forgetDeadProcesses } from '../../db/processes.ts';
import type { Cluster } from '../cluster.ts';
import { stopJob, tryToAdvance } from '../jobs/advance.ts';
import { deleteCorpus } from '../jobs/control.ts';
import { withDeadline } from '../timing.ts';
import { restoreSchedulers } from './schedulers.ts';

export const RECOVERY_SECONDS = 2;
const GRACE_SECONDS = 3;
const TIDY_SECONDS = 3600;
const QUEUE_SECONDS = 10;

/**
 * Brings the queues back in line with Postgres. It runs on a timer in every process, not from a queue, since a
 * lost queue is what it mends; of the processes that share queues, one does each round.
 */
export async function recover(cluster: Cluster): Promise<void> {
  const { database: sql, ownerId } = cluster;
  if (ownerId === null && !(await claimChore(sql, 'recovery', RECOVERY_SECONDS))) return;
  await resumeJobs(cluster);
  await tidy(cluster);
  if (ownerId === null) await withDeadline(QUEUE_SECONDS, 'the queue', restoreSchedulers(cluster));
}

/** Deletes what nobody will come back for. */
export async function tidy(cluster: Cluster): Promise<void> {
  const { database: sql } = cluster;
  await buryDeadCommands(cluster);
  if (await claimChore(sql, 'tidying', TIDY_SECONDS)) {
    await deleteOldJobs(sql, cluster.tuning.historyDays);
    await deleteAbandonedBlobs(sql);
  }
}

/** A killed command leaves jobs that nobody will run, private queues, and perhaps a temporary corpus. */
async function buryDeadCommands(cluster: Cluster): Promise<void> {
  const { database: sql, broker } = cluster;
  const dead = await forgetDeadProcesses(sql, GRACE_SECONDS);
  for (const id of await orphanedJobs(sql)) await stopJob(cluster, id, { status: 'cancelled' });
  for (const id of await abandonedCorpora(sql)) await deleteCorpus(cluster, id);
  for (const { id, shared } of dead) {
    if (!shared) await withDeadline(QUEUE_SECONDS, 'the queue', broker.dropPrivateQueues(id));
  }
}

async function resumeJobs(cluster: Cluster): Promise<void> {
  const busyCorpora = new Set<number>();
  for (const { id, corpusId, ownerId, status } of await activeJobs(cluster.database)) {
    const isWaitingItsTurn = status === 'queued' && corpusId !== null && busyCorpora.has(corpusId);
    if (corpusId !== null) busyCorpora.add(corpusId);
    if (ownerId === cluster.ownerId && !isWaitingItsTurn) await tryToAdvance(cluster, id);
  }
}

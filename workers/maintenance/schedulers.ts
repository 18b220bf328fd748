import type { Job as QueueEntry } from 'bullmq';
import type { Job } from '../../db/jobs.ts';
import { enabledSchedules, hasActivePurge, passTick, type Schedule } from '../../db/schedules.ts';
import type { Cluster } from '../cluster.ts';
import { submitJob } from '../jobs/control.ts';
import { nextTick } from './purge/cron.ts';

const OVERDUE_MILLISECONDS = 60_000;
const SHARED_QUEUE = { queue: 'maintenance', ownerId: null } as const;
const ENTRY = {
  name: 'purge',
  opts: { removeOnComplete: true, removeOnFail: true, attempts: 5, backoff: 1000 },
};

const schedulerId = (schedule: Schedule): string => `purge-${schedule.id}`;

/** Makes BullMQ's job schedulers those of Postgres. A tick that the queue lost or missed runs now. */
export async function restoreSchedulers(cluster: Cluster): Promise<void> {
  const queue = cluster.broker.queue(SHARED_QUEUE);
  const schedulers = new Map((await queue.getJobSchedulers()).map((scheduler) => [scheduler.key, scheduler]));
  for (const schedule of await enabledSchedules(cluster.database)) {
    const id = schedulerId(schedule);
    const scheduler = schedulers.get(id);
    schedulers.delete(id);
    const { cron: pattern, timeZone: tz, nextRunAt } = schedule;
    const isInPlace = scheduler?.pattern === pattern && scheduler.tz === tz;
    if (!isInPlace) await queue.upsertJobScheduler(id, { pattern, tz }, ENTRY);
    const now = new Date();
    if (!isInPlace || now.getTime() - nextRunAt.getTime() > OVERDUE_MILLISECONDS)
      await runIfDue(cluster, schedule, now);
  }
  for (const id of schedulers.keys()) await queue.removeJobScheduler(id);
}

/** Handles a scheduler's entry. One whose schedule has been changed, paused or deleted does nothing. */
export async function fireSchedule(cluster: Cluster, entry: QueueEntry): Promise<void> {
  const schedule = (await enabledSchedules(cluster.database)).find(
    (one) => schedulerId(one) === entry.repeatJobKey,
  );
  // The entry knows the time of its tick, which a slow clock here has not reached.
  if (schedule) await runIfDue(cluster, schedule, new Date(Math.max(Date.now(), entry.opts.prevMillis ?? 0)));
}

/** The tick names the job, so it runs once however many workers get here. Runs of a schedule never pile up. */
async function runIfDue(cluster: Cluster, schedule: Schedule, now: Date): Promise<void> {
  if (schedule.nextRunAt > now) return;
  if (!(await hasActivePurge(cluster.database, schedule)))
    await runSchedule(cluster, schedule, schedule.nextRunAt);
  await passTick(cluster.database, schedule, nextTick(schedule, now));
}

/** Submits a schedule's purge, for one of its ticks or on request. */
export function runSchedule(
  cluster: Cluster,
  { id, name, source, days, dryRun }: Schedule,
  tick?: Date,
): Promise<Job> {
  return submitJob(cluster, {
    type: 'df-purge',
    options: { source, days, dryRun, schedule: name, tick: tick?.toISOString() },
    idempotencyKey: tick && `schedule ${id} at ${tick.toISOString()}`,
  });
}

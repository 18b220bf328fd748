import type { Job as QueueEntry } from 'bullmq';
import { enabledSchedules, hasActivePurge, passTick, type Schedule } from '../../../db/df/schedules.ts';
import type { Job } from '../../../db/jobs/jobs.ts';
import { nextTick } from '../../maintenance/cron.ts';
import type { Connections } from './connections.ts';
import { submitJob } from './jobs/control.ts';

const OVERDUE_MILLISECONDS = 60_000;
const SHARED_QUEUE = { queue: 'maintenance', ownerId: null } as const;
const ENTRY = {
  name: 'purge',
  opts: { removeOnComplete: true, removeOnFail: true, attempts: 5, backoff: 1000 },
};

const schedulerId = (schedule: Schedule): string => `purge-${schedule.id}`;

/** Makes BullMQ's job schedulers those of Postgres. A tick that the queue lost or missed runs now. */
export async function restoreSchedulers(connections: Connections): Promise<void> {
  const queue = connections.broker.queue(SHARED_QUEUE);
  const schedulers = new Map((await queue.getJobSchedulers()).map((scheduler) => [scheduler.key, scheduler]));
  for (const schedule of await enabledSchedules(connections.database)) {
    const id = schedulerId(schedule);
    const scheduler = schedulers.get(id);
    schedulers.delete(id);
    const { cron: pattern, timeZone: tz, nextRunAt } = schedule;
    const isInPlace = scheduler?.pattern === pattern && scheduler.tz === tz;
    if (!isInPlace) await queue.upsertJobScheduler(id, { pattern, tz }, ENTRY);
    const now = new Date();
    if (!isInPlace || now.getTime() - nextRunAt.getTime() > OVERDUE_MILLISECONDS)
      await runIfDue(connections, schedule, now);
  }
  for (const id of schedulers.keys()) await queue.removeJobScheduler(id);
}

/** Handles a scheduler's entry. One whose schedule has been changed, paused or deleted does nothing. */
export async function fireSchedule(connections: Connections, entry: QueueEntry): Promise<void> {
  const schedule = (await enabledSchedules(connections.database)).find(
    (one) => schedulerId(one) === entry.repeatJobKey,
  );
  // The entry knows the time of its tick, which a slow clock here has not reached.
  if (schedule)
    await runIfDue(connections, schedule, new Date(Math.max(Date.now(), entry.opts.prevMillis ?? 0)));
}

/** The tick names the job, so it runs once however many workers get here. Runs of a schedule never pile up. */
async function runIfDue(connections: Connections, schedule: Schedule, now: Date): Promise<void> {
  if (schedule.nextRunAt > now) return;
  if (!(await hasActivePurge(connections.database, schedule)))
    await runSchedule(connections, schedule, schedule.nextRunAt);
  await passTick(connections.database, schedule, nextTick(schedule, now));
}

/** Submits a schedule's purge, for one of its ticks or on request. */
export function runSchedule(
  connections: Connections,
  { id, name, source, days, dryRun }: Schedule,
  tick?: Date,
): Promise<Job> {
  return submitJob(connections, {
    type: 'df-purge',
    options: { source, days, dryRun, schedule: name, tick: tick?.toISOString() },
    idempotencyKey: tick && `schedule ${id} at ${tick.toISOString()}`,
  });
}

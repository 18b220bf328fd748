import { messageOf, TermloomError } from '../core/errors.ts';
import { Trouble } from '../workers/runners/queue/trouble.ts';
import { withDeadline } from '../workers/runners/timing.ts';
import { FullDiskError, hasRoom, lacksRoom } from './embedded/disk.ts';
import type { Settings } from './settings.ts';

const BEAT_SECONDS = 5;
/** A restart of Postgres may have to replay its log. */
const ABSENCE_FACTOR = 2;

export interface HeartbeatEvents {
  /** The database did not take a beat. */
  onMiss(error: unknown): void;
  /** The embedded database's disk has just filled. */
  onFullDisk(message: string): void;
  /** The database has been of no use for too long. */
  onLoss(error: TermloomError): void;
}

/** Wraps `beat`, a write to the database that is repeated every second, to tell a passing outage from a lasting one. */
export function watchedBeat(
  { databaseUrl, home, tuning: { patienceSeconds } }: Settings,
  beat: () => Promise<void>,
  events: HeartbeatEvents,
): () => Promise<void> {
  const absence = new Trouble();
  const fullDisk = new Trouble();
  let inHand: Promise<void> | undefined;
  return async () => {
    inHand ??= beat().finally(() => {
      inHand = undefined;
    });
    try {
      await withDeadline(BEAT_SECONDS, 'an answer', inHand);
      absence.clear();
    } catch (error) {
      absence.note(error);
      events.onMiss(error);
    }
    const isFull =
      databaseUrl === undefined && (absence.cause ? lacksRoom(home, absence.cause) : !hasRoom(home));
    if (isFull && !fullDisk.cause) events.onFullDisk(`the disk that holds ${home} is full: waiting for room`);
    if (isFull) fullDisk.note(new FullDiskError(home));
    else fullDisk.clear();

    if (fullDisk.hasLasted(patienceSeconds)) events.onLoss(new FullDiskError(home));
    else if (!isFull && absence.hasLasted(patienceSeconds * ABSENCE_FACTOR))
      events.onLoss(new TermloomError(`the database stays out of use: ${messageOf(absence.cause)}`));
  };
}

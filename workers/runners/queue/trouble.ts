import { codeOf, isDiskFull, messageOf } from '../../../core/errors.ts';
import { isTransient } from '../../../db/client.ts';

/** A service that is away may be restarting or moving, which takes longer than anything that it refuses lasts. */
const OUTAGE_FACTOR = 10;
/** More time than this between two attempts was spent asleep or frozen, and proves nothing. */
const MAX_STEP_SECONDS = 12;
const MIN_TIMES = 3;

/** What the drivers say in place of the error that closed their connection. */
const DISCONNECTED = /^(Stream isn't writeable|Connection is closed|Connection terminated)/;
const STARTING =
  /^(LOADING|CLUSTERDOWN|MASTERDOWN|TRYAGAIN|All sentinels are unreachable|Failed to refresh slots|None of startup nodes|Too many Cluster)/;

/** The queue did not do what was asked of it. */
export class QueueError extends Error {
  constructor(service: string, cause: unknown) {
    super(
      `the queue in ${service} ${isOutage(cause) ? 'does not answer' : 'keeps failing'}: ${messageOf(cause)}`,
      {
        cause,
      },
    );
  }
}

/** Whether the error says only that no answer came, and not why. */
export function isSilence(error: unknown): boolean {
  return codeOf(error) === 'ETIMEDOUT' || DISCONNECTED.test(messageOf(error));
}

/** Whether BullMQ says only that an entry has passed to another holder, or gone. That follows a fault, and never causes one. */
export function isLostEntry(error: unknown): boolean {
  return Number(codeOf(error)) < 0 || messageOf(error).startsWith('could not renew lock');
}

/** Whether a service is away, rather than there and refusing. */
export function isOutage(error: unknown): boolean {
  if (error instanceof QueueError) return isOutage(error.cause);
  return (isTransient(error) && !isDiskFull(error)) || isSilence(error) || STARTING.test(messageOf(error));
}

/** A run of failures of one thing, with no success between. */
export class Trouble {
  cause: unknown;
  #times = 0;
  #seconds = 0;
  #refusedSeconds = 0;
  #notedAt = 0;

  note(cause: unknown): this {
    const now = performance.now();
    const step = this.#times++ === 0 ? 0 : Math.min((now - this.#notedAt) / 1000, MAX_STEP_SECONDS);
    this.#seconds += step;
    // A service that is back after long may well refuse for a moment.
    if (!isOutage(this.cause) && !isOutage(cause)) this.#refusedSeconds += step;
    this.#notedAt = now;
    this.cause = cause;
    return this;
  }

  clear(): void {
    this.cause = undefined;
    this.#times = 0;
    this.#seconds = 0;
    this.#refusedSeconds = 0;
  }

  hasLasted(seconds: number): boolean {
    return this.#times >= MIN_TIMES && this.#seconds >= seconds;
  }

  exhausts(patienceSeconds: number): boolean {
    return this.hasLasted(patienceSeconds * (this.#refusedSeconds >= patienceSeconds ? 1 : OUTAGE_FACTOR));
  }
}

/** The jobs that keep failing in this process in one way. */
export class Setbacks {
  readonly #jobs = new Map<string, { trouble: Trouble; position: string }>();

  /** A job whose `position` has changed has moved on meanwhile, perhaps through another process. */
  note(jobId: string, cause: unknown, position = ''): Trouble {
    const known = this.#jobs.get(jobId);
    const trouble = known?.position === position ? known.trouble : new Trouble();
    this.#jobs.set(jobId, { trouble, position });
    return trouble.note(cause);
  }

  clear(jobId: string): void {
    this.#jobs.delete(jobId);
  }

  clearAll(): void {
    this.#jobs.clear();
  }

  jobIds(): string[] {
    return [...this.#jobs.keys()];
  }
}

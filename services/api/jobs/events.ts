import { EventEmitter, once } from 'node:events';
import { NotFoundError } from '../../../core/errors.ts';
import type { Database } from '../../../db/client.ts';
import { isActive, JOB_CHANNEL, jobById } from '../../../db/jobs/jobs.ts';
import { jobSchema, viewJob } from './view.ts';

/** A new stage and the end are announced. For tasks done, and in case a notification is lost, a stream looks this often. */
const POLL_MILLISECONDS = 500;
const KEEP_ALIVE_MILLISECONDS = 15_000;

/** Server-sent events for jobs. All streams share one listening connection. */
export class JobEvents {
  readonly #database: Database;
  readonly #changes = new EventEmitter().setMaxListeners(0);
  #listening: Promise<unknown> | undefined;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The job as it stands and after each change, until it ends or `signal` aborts. */
  async *stream(id: string, signal: AbortSignal): AsyncGenerator<string> {
    await this.#listen();
    let last = '';
    let sentAt = 0;
    while (!signal.aborted) {
      const changed = this.#nextChange(id);
      const job = await jobById(this.#database, id).catch((error) => {
        if (error instanceof NotFoundError) return undefined;
        throw error;
      });
      if (!job) return;
      const data = JSON.stringify(jobSchema.parse(await viewJob(this.#database, job)));
      if (data !== last || Date.now() - sentAt > KEEP_ALIVE_MILLISECONDS) {
        yield data === last ? ': still running\n\n' : `data: ${data}\n\n`;
        last = data;
        sentAt = Date.now();
      }
      if (!isActive(job)) return;
      await changed;
    }
  }

  async #listen(): Promise<void> {
    this.#listening ??= this.#database.listen(JOB_CHANNEL, (id) => this.#changes.emit(id));
    await this.#listening.catch(() => {
      this.#listening = undefined;
    });
  }

  async #nextChange(id: string): Promise<void> {
    await once(this.#changes, id, { signal: AbortSignal.timeout(POLL_MILLISECONDS) }).catch(() => {});
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Processor, Job as QueueEntry, Worker, WorkerOptions } from 'bullmq';
import type { Backend } from './backend.ts';
import { isLostEntry, isSilence, QueueError, Trouble } from './trouble.ts';

const RETRY_MILLISECONDS = 1000;
/** An idle worker asks for work at least every 10 s. */
const SILENT_CHECKS = 25;
const NO_ANSWER = Object.assign(new Error('requests for work time out'), { code: 'ETIMEDOUT' });

/** A BullMQ Worker, which would retry any error for ever, and how long it has been unable to take work. */
export class Consumer {
  readonly #trouble = new Trouble();
  readonly #service: string;
  #worker: Worker;
  #inHand = 0;
  #checksSinceFetch = 0;
  #error: unknown;
  #isNewError = false;
  #closed = false;

  constructor(
    backend: Backend,
    name: string,
    process: (entry: QueueEntry) => Promise<void>,
    options: WorkerOptions,
    onError: (error: Error) => void,
  ) {
    this.#service = serviceOf(backend);
    const Watched = watched(backend.classes.Worker, () => this.forgive());
    const counted = (entry: QueueEntry): Promise<void> => {
      this.#inHand++;
      this.forgive();
      return process(entry).finally(() => this.#inHand--);
    };
    const start = (): Worker => {
      const worker = new Watched(name, counted, options).on('error', (error) => {
        this.#note(error);
        onError(error);
      });
      // BullMQ remembers a failed start for good.
      worker.waitUntilReady().catch(async (error) => {
        this.#note(error);
        worker.close(true).catch(onError);
        await sleep(RETRY_MILLISECONDS);
        if (!this.#closed) this.#worker = start();
      });
      return worker;
    };
    this.#worker = start();
  }

  /** To be called about once a second. Returns why no work can be taken, once that has gone on too long. */
  check(patienceSeconds: number): unknown {
    // With work in hand it need not ask for more, and its errors are about locks.
    if (this.#inHand > 0) this.forgive();
    if (++this.#checksSinceFetch > SILENT_CHECKS || this.#isNewError)
      this.#trouble.note(new QueueError(this.#service, this.#error ?? NO_ANSWER));
    this.#isNewError = false;
    return this.#trouble.exhausts(patienceSeconds) ? this.#trouble.cause : undefined;
  }

  forgive(): void {
    this.#trouble.clear();
    this.#checksSinceFetch = 0;
    this.#error = undefined;
    this.#isNewError = false;
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#worker.close();
  }

  #note(error: unknown): void {
    if (isLostEntry(error)) return;
    if (this.#error === undefined || !isSilence(error)) this.#error = error;
    this.#isNewError = true;
  }
}

export function serviceOf(backend: Backend): string {
  return backend.kind === 'redis' ? 'Redis' : 'Postgres';
}

function watched(
  Base: typeof Worker,
  onFetch: () => void,
): new (
  name: string,
  process: Processor,
  options: WorkerOptions,
) => Worker {
  return class extends Base {
    protected override async moveToActive(token: string, name?: string): Promise<QueueEntry> {
      try {
        const entry = await super.moveToActive(token, name);
        onFetch();
        return entry;
      } catch (error) {
        // BullMQ would ask again at once, and keep a core busy.
        if (!this.closing) await sleep(RETRY_MILLISECONDS / 2);
        throw error;
      }
    }
  };
}

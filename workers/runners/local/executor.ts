import { codeOf, messageOf } from '../../../core/errors.ts';
import type { TaskLimits } from '../../contract/limits.ts';
import type { Host } from './hosts.ts';
import type { TaskOutcome, TaskRequest } from './protocol.ts';

/** Runs one task at a time on a host, which is started when it is first needed and again after it dies. */
export class Executor {
  readonly #startHost: (megabytes: number) => Host;
  readonly #limits: TaskLimits;
  #host: Host | undefined;
  #report: ((outcome: TaskOutcome) => void) | undefined;

  constructor(startHost: (megabytes: number) => Host, limits: TaskLimits) {
    this.#startHost = startHost;
    this.#limits = limits;
  }

  start(): Host {
    if (!this.#host) {
      this.#host = this.#startHost(this.#limits.taskMegabytes);
      this.#host.events.on('message', this.#onMessage).on('error', this.#onError).on('exit', this.#onExit);
    }
    return this.#host;
  }

  async run(request: TaskRequest): Promise<TaskOutcome> {
    const { taskSeconds } = this.#limits;
    // Counting ticks leaves out the time that a laptop slept.
    let seconds = 0;
    const watch = setInterval(() => {
      if (++seconds > taskSeconds) this.#kill(`it ran too long (TERMLOOM_TASK_SECONDS is ${taskSeconds})`);
    }, 1000);
    try {
      return await new Promise((resolve) => {
        this.#report = resolve;
        this.start().send(request);
      });
    } finally {
      this.#report = undefined;
      clearInterval(watch);
    }
  }

  async stop(): Promise<void> {
    await (this.#report ? this.#kill('it was stopped') : this.#detach()?.release());
  }

  readonly #onMessage = (outcome: TaskOutcome): void => this.#report?.(outcome);

  readonly #onError = (error: unknown): Promise<void> =>
    this.#kill(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? this.#outOfMemory() : messageOf(error));

  readonly #onExit = (status: number | null, signal?: string): Promise<void> =>
    this.#kill(
      /^(SIGABRT|SIGTRAP|134)$/.test(`${signal ?? status}`)
        ? this.#outOfMemory()
        : `it died (${signal ?? status})`,
    );

  #outOfMemory(): string {
    return `it ran out of memory (TERMLOOM_TASK_MEGABYTES is ${this.#limits.taskMegabytes})`;
  }

  async #kill(message: string): Promise<void> {
    const host = this.#detach();
    if (!host) return;
    await host.kill();
    this.#report?.({ kind: 'crashed', message });
  }

  #detach(): Host | undefined {
    const host = this.#host;
    this.#host = undefined;
    host?.events.off('message', this.#onMessage).off('error', this.#onError).off('exit', this.#onExit);
    return host;
  }
}

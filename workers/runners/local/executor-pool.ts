import type { Executor } from './executor.ts';

/** Hands out executors to the stages that are running, first come, first served. */
export class ExecutorPool {
  /** The last one to come back goes out first, since its code and data are warm. */
  readonly #free: Executor[];
  readonly #waiting: ((executor: Executor) => void)[] = [];
  readonly #size: number;

  constructor(executors: readonly Executor[]) {
    this.#free = executors.toReversed();
    this.#size = executors.length;
  }

  /** Runs so many tasks, on as many executors as are or become free. */
  async runAll(count: number, run: (executor: Executor, ordinal: number) => Promise<void>): Promise<void> {
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < count) {
        const ordinal = next++;
        const executor =
          this.#free.pop() ?? (await new Promise<Executor>((take) => this.#waiting.push(take)));
        try {
          await run(executor, ordinal);
        } finally {
          this.#release(executor);
        }
      }
    };
    await Promise.all(Array.from({ length: this.#size }, work));
  }

  #release(executor: Executor): void {
    const take = this.#waiting.shift();
    if (take) take(executor);
    else this.#free.push(executor);
  }
}

import { Child, ChildPool, type Job as QueueEntry } from 'bullmq';
import sandboxOf from 'bullmq/dist/esm/classes/sandbox.js';
import { messageOf } from '../../../../core/errors.ts';
import { OUT_OF_SIGHT } from '../../../../core/system/processes.ts';
import { packagePath } from '../../../../formats/io/package-path.ts';
import { SANDBOX_VARIABLE, type SandboxSettings, type TaskOutcome } from './protocol.ts';

// A BullMQ Worker gives each queue its own processes. Sharing them between queues bounds a worker's cores and
// memory and keeps models loaded, but takes two files that BullMQ's index leaves out: `sandbox` and its main.
const CHILD_MAIN = packagePath('dist', 'sandbox.cjs');
const sandbox = sandboxOf as unknown as (
  file: string,
  pool: ChildPool,
) => (entry: QueueEntry) => Promise<TaskOutcome>;

const PROCESSOR = packagePath('dist', 'sandbox-processor.cjs');

/**
 * Tasks make much that is garbage by their end, which a large nursery and a late first collection spare. There is a sandbox
 * per core, so more threads for collecting would only take time from other tasks.
 */
const HEAP_FLAGS = [
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--initial-old-space-size=96',
  '--single-threaded-gc',
];

/** BullMQ leaves a failed message to a child unhandled, which would end the worker. The child's exit tells of it too. */
class Children extends ChildPool {
  override async retain(file: string): ReturnType<ChildPool['retain']> {
    const child = await super.retain(file);
    child.send = (message) => Child.prototype.send.call(child, message).catch(() => {});
    return child;
  }
}

/** One process, started when it is first needed and again after it dies. */
export class Sandbox {
  readonly #children: ChildPool;
  readonly #megabytes: number;
  #warming: Promise<void> | undefined;

  constructor(settings: SandboxSettings, megabytes: number) {
    this.#megabytes = megabytes;
    this.#children = new Children({
      mainFile: CHILD_MAIN,
      workerForkOptions: {
        ...OUT_OF_SIGHT,
        env: { ...process.env, [SANDBOX_VARIABLE]: JSON.stringify(settings) },
        execArgv: [`--max-old-space-size=${megabytes}`, ...HEAP_FLAGS],
        // Standard output belongs to the command's results, and a crash is reported as the task's outcome.
        stdio: ['ignore', 'ignore', process.env.TERMLOOM_LOG_LEVEL === 'debug' ? 'inherit' : 'ignore', 'ipc'],
      },
    });
  }

  warm(): void {
    this.#warming = this.#children.retain(PROCESSOR).then(
      (child) => this.#children.release(child),
      // The first task tries again, and reports why it cannot.
      () => {},
    );
  }

  async run(entry: QueueEntry): Promise<TaskOutcome> {
    await this.#warming;
    let suspect: number | undefined;
    entry.updateProgress = async (progress) => {
      suspect = (progress as { suspect: number }).suspect;
    };
    try {
      return await sandbox(PROCESSOR, this.#children)(entry);
    } catch (error) {
      await this.kill();
      return { kind: 'crashed', message: this.#explain(messageOf(error)), suspect };
    }
  }

  async kill(): Promise<void> {
    await this.#warming;
    const children = [...Object.values(this.#children.retained), ...this.#children.getAllFree()];
    await Promise.all(children.map((child) => this.#children.kill(child, 'SIGKILL')));
  }

  #explain(exit: string): string {
    if (/SIGABRT|SIGTRAP|code: 134/.test(exit)) {
      return `it ran out of memory (TERMLOOM_TASK_MEGABYTES is ${this.#megabytes})`;
    }
    return exit.includes('SIGKILL')
      ? 'its process was killed, perhaps for lack of memory'
      : `its process died: ${exit}`;
  }
}

/** The sandboxes of one worker, which all its queues take turns at. */
export class SandboxPool {
  readonly #all: Sandbox[];
  readonly #idle: Sandbox[];
  readonly #waiting: ((sandbox: Sandbox) => void)[] = [];

  constructor(size: number, settings: SandboxSettings, megabytes: number) {
    this.#all = Array.from({ length: size }, () => new Sandbox(settings, megabytes));
    this.#idle = [...this.#all];
    this.#idle.at(-1)?.warm();
  }

  /** The one used last goes first, since it is warm. */
  async borrow<Result>(use: (sandbox: Sandbox) => Promise<Result>): Promise<Result> {
    const borrowed =
      this.#idle.pop() ?? (await new Promise<Sandbox>((resolve) => this.#waiting.push(resolve)));
    try {
      return await use(borrowed);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(borrowed);
      else this.#idle.push(borrowed);
    }
  }

  async kill(): Promise<void> {
    await Promise.all(this.#all.map((each) => each.kill()));
  }
}

import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { OUT_OF_SIGHT } from '../../../../core/system/processes.ts';
import { packagePath } from '../../../../formats/io/package-path.ts';
import type { SandboxMessage, TaskOutcome, TaskRequest } from './protocol.ts';

// BullMQ's own sandboxes belong to one queue each. Sharing them between queues bounds a worker's cores and memory and
// keeps models loaded, and these can start while BullMQ itself is still loading.

const PROCESSOR = packagePath('dist', 'sandbox.cjs');

/** Tasks make much that is garbage by their end, which a large nursery and a late first collection spare. */
const HEAP_FLAGS = [
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--initial-old-space-size=160',
  // By itself V8 lets a heap reach four times what is alive, which the tasks that rank cannot afford.
  '--heap-growing-percent=50',
  '--expose-gc',
];

/** Runs one task at a time. */
export interface Sandbox {
  start(): unknown;
  run(request: TaskRequest): Promise<TaskOutcome>;
  kill(): Promise<void>;
}

/** One process, started when it is first needed and again after it dies. */
class SandboxProcess implements Sandbox {
  readonly #megabytes: number;
  #child: ChildProcess | undefined;

  constructor(megabytes: number) {
    this.#megabytes = megabytes;
  }

  start(): ChildProcess {
    if (this.#child) return this.#child;
    const child = fork(PROCESSOR, {
      ...OUT_OF_SIGHT,
      execArgv: [`--max-old-space-size=${this.#megabytes}`, ...HEAP_FLAGS],
      // Standard output belongs to the command's results, and a crash is reported as the task's outcome.
      stdio: ['ignore', 'ignore', process.env.TERMLOOM_LOG_LEVEL === 'debug' ? 'inherit' : 'ignore', 'ipc'],
    });
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
    };
    this.#child = child.on('exit', forget).on('error', forget);
    return child;
  }

  run(request: TaskRequest): Promise<TaskOutcome> {
    const child = this.start();
    let suspect: number | undefined;
    let lastWords: string | undefined;
    return new Promise((resolve) => {
      const end = (outcome: TaskOutcome): void => {
        child.off('message', onMessage).off('close', onClose).off('error', onError);
        resolve(outcome);
      };
      const onMessage = (message: SandboxMessage): void => {
        if (message.kind === 'suspect') suspect = message.item;
        else if (message.kind === 'dying') lastWords = message.cause;
        else end(message);
      };
      const onClose = (status: number | null, signal: string | null): void =>
        end({ kind: 'crashed', message: this.#explain(lastWords ?? String(signal ?? status)), suspect });
      const onError = (error: Error): void => end({ kind: 'crashed', message: this.#explain(error.message) });
      child.on('message', onMessage).on('close', onClose).on('error', onError);
      // If the request cannot be sent, the process's end tells why.
      if (child.connected) child.send(request, () => {});
    });
  }

  async kill(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }

  #explain(exit: string): string {
    if (/^(SIGABRT|SIGTRAP|134)$/.test(exit))
      return `it ran out of memory (TERMLOOM_TASK_MEGABYTES is ${this.#megabytes})`;
    return exit === 'SIGKILL'
      ? 'its process was killed, perhaps for lack of memory'
      : `its process died: ${exit}`;
  }
}

/** The sandboxes of one worker, which all its queues take turns at. The first starts at once. */
export class SandboxPool {
  readonly size: number;
  readonly #all: Sandbox[];
  readonly #idle: Sandbox[];
  readonly #waiting: ((sandbox: Sandbox) => void)[] = [];
  #isClosed = false;

  static ofProcesses(size: number, megabytes: number): SandboxPool {
    return new SandboxPool(Array.from({ length: size }, () => new SandboxProcess(megabytes)));
  }

  constructor(sandboxes: Sandbox[]) {
    this.size = sandboxes.length;
    this.#all = sandboxes;
    this.#idle = [...this.#all];
    this.#idle.at(-1)?.start();
  }

  /** The one used last goes first, since it is warm. The next in line starts meanwhile, on a core that is idle too. */
  async borrow<Result>(use: (sandbox: Sandbox) => Promise<Result>): Promise<Result> {
    const borrowed =
      this.#idle.pop() ?? (await new Promise<Sandbox>((resolve) => this.#waiting.push(resolve)));
    try {
      if (!this.#isClosed) this.#idle.at(-1)?.start();
      return await use(borrowed);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(borrowed);
      else this.#idle.push(borrowed);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#all.map((each) => each.kill()));
  }
}

import { Worker } from 'node:worker_threads';
import { codeOf, messageOf } from '../../../core/errors.ts';
import { packagePath } from '../../../formats/io/package-path.ts';
import type { FolderHandle } from '../../../storage/folder/folder.ts';
import type { TaskLimits } from '../../contract/limits.ts';
import { NO_SUSPECT, type TaskOutcome, type TaskRequest, type ThreadData } from './protocol.ts';

const MAIN = packagePath('dist', 'workers', 'runners', 'local', 'task-thread.js');

/** Tasks make much that is garbage by their end, which a large nursery spares. */
const NURSERY_MEGABYTES = 96;

/** One thread with a heap of its own, started when it is first needed and again after it dies. */
export class Thread {
  readonly #data: ThreadData;
  readonly #limits: TaskLimits;
  #worker: Worker | undefined;
  #report: ((outcome: TaskOutcome) => void) | undefined;

  constructor(folder: FolderHandle, limits: TaskLimits) {
    this.#data = { folder, suspect: new Int32Array(new SharedArrayBuffer(4)) };
    this.#limits = limits;
  }

  start(): Worker {
    this.#worker ??= this.#create();
    return this.#worker;
  }

  async run(request: TaskRequest): Promise<TaskOutcome> {
    const { taskSeconds } = this.#limits;
    Atomics.store(this.#data.suspect, 0, NO_SUSPECT);
    // Counting ticks leaves out the time that a laptop slept.
    let seconds = 0;
    const watch = setInterval(() => {
      if (++seconds > taskSeconds) this.stop(`it ran too long (TERMLOOM_TASK_SECONDS is ${taskSeconds})`);
    }, 1000);
    try {
      return await new Promise((resolve) => {
        this.#report = resolve;
        this.start().postMessage(request);
      });
    } finally {
      clearInterval(watch);
    }
  }

  /** A task in hand fails for this reason. */
  async stop(reason = 'it was stopped'): Promise<void> {
    const [worker, report] = [this.#worker, this.#report];
    if (!worker) return;
    this.#worker = undefined;
    await worker.removeAllListeners('message').terminate();
    const suspect = Atomics.load(this.#data.suspect, 0);
    report?.({ kind: 'failed', message: reason, suspect: suspect === NO_SUSPECT ? undefined : suspect });
  }

  #create(): Worker {
    const { taskMegabytes } = this.#limits;
    const worker = new Worker(MAIN, {
      workerData: this.#data,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: taskMegabytes, maxYoungGenerationSizeMb: NURSERY_MEGABYTES },
      // Standard output belongs to the command's results.
      stdout: true,
      stderr: process.env.TERMLOOM_LOG_LEVEL !== 'debug',
    });
    worker.stdout.resume();
    worker.stderr.resume();
    const died = (reason: string): void => void (this.#worker === worker && this.stop(reason));
    return worker
      .on('message', (outcome: TaskOutcome) => this.#report?.(outcome))
      .on('error', (error) =>
        died(
          codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
            ? `it ran out of memory (TERMLOOM_TASK_MEGABYTES is ${taskMegabytes})`
            : messageOf(error),
        ),
      )
      .on('exit', () => died('its thread died'));
  }
}

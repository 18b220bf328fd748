import { availableParallelism } from 'node:os';
import { TermloomError } from '../../../core/errors.ts';
import { compareText } from '../../../core/text/compare.ts';
import { Folder, type FolderHandle } from '../../../storage/folder/folder.ts';
import { storageIn } from '../../../storage/folder/storage.ts';
import { createTemporaryFolder, removeTemporaryFolder } from '../../../storage/folder/temporary.ts';
import type { JobStorage, Transaction } from '../../../storage/storage.ts';
import type { JobType } from '../../contract/definition.ts';
import { type TaskLimits, USUAL_LIMITS } from '../../contract/limits.ts';
import { parseOptions } from '../../contract/options.ts';
import { progressOf, type StageProgress } from '../../contract/progress.ts';
import type { JobWarning } from '../../contract/warnings.ts';
import type { CorpusJobName, ResultOf } from '../../jobs/job-types.ts';
import { contextOf, type JobState, type TaskRequest } from './protocol.ts';
import { Thread } from './thread.ts';

export interface RunnerSettings {
  /** By default, one per core. */
  threads?: number;
  limits?: TaskLimits;
  signal?: AbortSignal;
}

export interface JobObserver {
  progress?(progress: number, stages: StageProgress[]): void;
  /** Called as the job ends, however it ends: once for each warning, in the order of files. */
  warn(warning: JobWarning): void;
}

/** Runs `use` with an empty corpus in a temporary folder, of which nothing is left afterwards. */
export async function withLocalRunner<Result>(
  settings: RunnerSettings,
  use: (runner: LocalRunner) => Promise<Result>,
): Promise<Result> {
  const folder = createTemporaryFolder();
  const runner = new LocalRunner(folder, settings);
  settings.signal?.addEventListener('abort', () => runner.stop());
  try {
    return await use(runner);
  } finally {
    await runner.stop();
    removeTemporaryFolder(folder);
  }
}

/** Runs a job's stages in this process's threads. It has no retries, leases or recovery. */
export class LocalRunner {
  readonly storage: JobStorage;
  readonly #threads: Thread[];
  readonly #shardTokens: number;
  #isStopped = false;

  constructor(
    folder: FolderHandle,
    { threads = availableParallelism(), limits = USUAL_LIMITS }: RunnerSettings,
  ) {
    this.storage = storageIn(new Folder(folder));
    this.#shardTokens = limits.shardTokens;
    this.#threads = Array.from({ length: threads }, () => new Thread(folder, limits));
    // It loads its code while the documents are being added.
    this.#threads[0].start();
  }

  /** Nothing else writes between jobs, so the storage is always as one transaction would see it. */
  readonly transaction: Transaction = async (use) => {
    this.#throwIfStopped();
    return use(this.storage);
  };

  async run<Name extends CorpusJobName>(
    name: Name,
    given: object,
    observer: JobObserver,
  ): Promise<ResultOf<Name>> {
    const type: JobType = (await import('../../jobs/job-types.ts')).CORPUS_JOBS[name];
    const options = parseOptions(type.options, given);
    const job: JobState = { type: name, options, shardTokens: this.#shardTokens, outputs: new Map() };
    const warnings: JobWarning[] = [];
    const context = contextOf(this.storage, job, warnings);
    await type.check?.(context);

    const stages = type.stages(options);
    const weights = stages.map(({ weight = 1 }) => weight);
    const states = stages.map(({ name }): StageProgress => ({ name, status: 'waiting', done: 0, total: 0 }));
    const report = (): void => observer.progress?.(progressOf(states, weights), states);
    try {
      for (const [index, stage] of stages.entries()) {
        const inputs = await stage.plan(context);
        const state = Object.assign(states[index], { status: 'running', total: inputs.length });
        const outputs: unknown[] = [];
        report();
        await this.#inThreads(inputs.length, async (thread, ordinal) => {
          const request = { job, stage: index, input: inputs[ordinal], culprits: [] };
          const what = `task ${ordinal + 1} of stage "${stage.name}"`;
          outputs[ordinal] = await this.#runTask(thread, request, what, warnings);
          state.done++;
          report();
        });
        job.outputs.set(stage.name, outputs);
        states[index].status = inputs.length > 0 ? 'done' : 'skipped';
        await stage.close?.(context);
      }
      return (await type.finish(context)) as ResultOf<Name>;
    } finally {
      for (const warning of distinct(warnings)) observer.warn(warning);
    }
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  async #inThreads(count: number, run: (thread: Thread, ordinal: number) => Promise<void>): Promise<void> {
    let next = 0;
    await Promise.all(
      this.#threads.map(async (thread) => {
        while (next < count) await run(thread, next++);
      }),
    );
  }

  /** A task whose thread dies over one item runs again without it. Any other failure ends the job. */
  async #runTask(
    thread: Thread,
    request: TaskRequest,
    what: string,
    warnings: JobWarning[],
  ): Promise<unknown> {
    for (;;) {
      this.#throwIfStopped();
      const outcome = await thread.run(request);
      if (outcome.kind === 'done') {
        for (const warning of outcome.warnings) warnings.push(warning);
        return outcome.output;
      }
      if (outcome.kind === 'refused') throw new TermloomError(outcome.message);
      if (outcome.suspect === undefined) throw new TermloomError(`${what} failed: ${outcome.message}`);
      request.culprits.push(outcome.suspect);
    }
  }

  #throwIfStopped(): void {
    if (this.#isStopped) throw new TermloomError('the run was stopped');
  }
}

function distinct(warnings: JobWarning[]): JobWarning[] {
  const byText = new Map(warnings.map((warning) => [`${warning.file ?? ''}\0${warning.message}`, warning]));
  return [...byText].sort(([a], [b]) => compareText(a, b)).map(([, warning]) => warning);
}

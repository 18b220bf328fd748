import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { TermloomError } from '../../../core/errors.ts';
import type { JobWarning } from '../../../core/job-warning.ts';
import { compareText } from '../../../core/text/compare.ts';
import { Folder } from '../../../storage/folder/folder.ts';
import { storageIn } from '../../../storage/folder/storage.ts';
import { createTemporaryFolder, removeTemporaryFolder } from '../../../storage/folder/temporary.ts';
import type { JobStorage, Transaction } from '../../../storage/storage.ts';
import type { JobContext, JobType, Stage } from '../../contract/definition.ts';
import { type TaskLimits, USUAL_LIMITS } from '../../contract/limits.ts';
import { parseOptions } from '../../contract/options.ts';
import { awaitedAt } from '../../contract/order.ts';
import { progressOf, type StageProgress } from '../../contract/progress.ts';
import { CHARACTERS_PER_TOKEN } from '../../indexing/shard-cutter.ts';
import { CORPUS_JOBS, type CorpusJobName, type ResultOf } from '../../jobs/corpus-jobs.ts';
import { Executor } from './executor.ts';
import { ExecutorPool } from './executor-pool.ts';
import { startProcess, startThread } from './hosts.ts';
import { contextOf, type JobState, suspectsIn, type TaskRequest } from './protocol.ts';

/** A reader can take up to this many times a document's size, in one step that no limit on a thread interrupts. */
const MOST_EXPANSION = 100;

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
  readonly #folder: string;
  readonly #limits: TaskLimits;
  readonly #threads: Executor[];
  readonly #processes: Executor[];
  #isStopped = false;

  constructor(folder: string, { threads = availableParallelism(), limits = USUAL_LIMITS }: RunnerSettings) {
    this.storage = storageIn(new Folder(folder));
    this.#folder = folder;
    this.#limits = limits;
    this.#threads = Array.from({ length: threads }, () => new Executor(startThread, limits));
    this.#processes = Array.from({ length: threads }, () => new Executor(startProcess, limits));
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
    const type: JobType = await CORPUS_JOBS[name]();
    const options = parseOptions(type.options, given);
    const { shardTokens } = this.#limits;
    const job: JobState = { folder: this.#folder, type: name, options, shardTokens, outputs: new Map() };
    const warnings: JobWarning[] = [];
    const context = contextOf(this.storage, job, warnings);
    await type.check?.(context);

    const sizes = (await this.storage.documents.list()).map(({ size }) => size);
    const executors = this.#executorsFor(sizes);
    const pool = new ExecutorPool(executors);
    const stages = type.stages(options);
    // A second one that will be needed loads its code during the first stage, which often has one task.
    const shards = sizes.reduce((sum, size) => sum + size, 0) / (shardTokens * CHARACTERS_PER_TOKEN);
    const hasLongOverlap = stages.some(({ neededBy, weight = 1 }) => neededBy && weight > 1);
    const needed = hasLongOverlap || shards > 1 ? 2 : 1;
    for (const executor of executors.slice(0, needed)) executor.start();
    const weights = stages.map(({ weight = 1 }) => weight);
    const states = stages.map(({ name }): StageProgress => ({ name, status: 'waiting', done: 0, total: 0 }));
    const report = (): void => observer.progress?.(progressOf(states, weights), states);
    const runTasks = async (index: number, inputs: unknown[]): Promise<void> => {
      const stage = stages[index];
      const state = Object.assign(states[index], { status: 'running', total: inputs.length });
      const outputs: unknown[] = [];
      report();
      await pool.runAll(inputs.length, async (executor, ordinal) => {
        const request = { job, stage: index, input: inputs[ordinal], culprits: [] };
        const what = `task ${ordinal + 1} of stage "${stage.name}"`;
        outputs[ordinal] = await this.#runTask(executor, request, what, warnings);
        state.done++;
        report();
      });
      job.outputs.set(stage.name, outputs);
      states[index].status = inputs.length > 0 ? 'done' : 'skipped';
    };
    try {
      await runInOrder(stages, context, runTasks);
      return (await type.finish(context)) as ResultOf<Name>;
    } finally {
      for (const warning of distinct(warnings)) observer.warn(warning);
    }
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all([...this.#threads, ...this.#processes].map((executor) => executor.stop()));
  }

  /** A thread that overruns its heap in one step takes the whole process down, so a huge document is read in a child. */
  #executorsFor(sizes: number[]): Executor[] {
    const mostBytes = (this.#limits.taskMegabytes * 2 ** 20) / MOST_EXPANSION;
    return sizes.every((size) => size <= mostBytes) ? this.#threads : this.#processes;
  }

  /** A task that crashes over one item runs again without it. Any other failure ends the job. */
  async #runTask(
    executor: Executor,
    request: Omit<TaskRequest, 'id'>,
    what: string,
    warnings: JobWarning[],
  ): Promise<unknown> {
    for (;;) {
      this.#throwIfStopped();
      const id = randomUUID();
      const outcome = await executor.run({ ...request, id });
      if (outcome.kind === 'done') {
        for (const warning of outcome.warnings) warnings.push(warning);
        return outcome.output;
      }
      if (outcome.kind === 'refused') throw new TermloomError(outcome.message);
      const suspect = outcome.kind === 'crashed' ? suspectsIn(this.#folder).find([id]) : undefined;
      if (suspect === undefined) throw new TermloomError(`${what} failed: ${outcome.message}`);
      request.culprits.push(suspect);
    }
  }

  #throwIfStopped(): void {
    if (this.#isStopped) throw new TermloomError('the run was stopped');
  }
}

/** Plans each stage once those that it needs are done, and leaves the others running meanwhile. */
async function runInOrder(
  stages: Stage<unknown>[],
  context: JobContext<unknown>,
  runTasks: (index: number, inputs: unknown[]) => Promise<void>,
): Promise<void> {
  const begun = new Map<Stage<unknown>, Promise<void>>();
  for (let index = 0; index <= stages.length; index++) {
    for (const awaited of awaitedAt(stages, index)) {
      await begun.get(awaited);
      await awaited.close?.(context);
    }
    if (index === stages.length) return;
    const running = runTasks(index, await stages[index].plan(context));
    // Its failure is thrown where it is waited for.
    running.catch(() => {});
    begun.set(stages[index], running);
  }
}

function distinct(warnings: JobWarning[]): JobWarning[] {
  const byText = new Map(warnings.map((warning) => [`${warning.file ?? ''}\0${warning.message}`, warning]));
  return [...byText].sort(([a], [b]) => compareText(a, b)).map(([, warning]) => warning);
}

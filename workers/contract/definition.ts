import type { ZodType } from 'zod';
import { UsageError } from '../../core/errors.ts';
import type { Catalogue } from '../../db/catalogue.ts';
import type { DfSource } from '../../db/df/sources.ts';
import type { DfValue } from '../../db/df/values.ts';
import type { Regrouping } from '../../storage/exchange.ts';
import type { JobStorage } from '../../storage/storage.ts';
import type { QueueName } from './queues.ts';

/** Names a stage, and fixes the type of what its tasks return. */
export interface StageId<Output> {
  name: string;
  /** Only for the compiler. */
  type?: (output: Output) => Output;
}

/** For a stage whose outputs are read by code that must not import the stage itself. */
export function stageId<Output>(name: string): StageId<Output> {
  return { name };
}

/** What a job's code works with. All that a task writes takes effect together, or not at all. */
export interface JobContext<Options> extends JobStorage {
  options: Options;
  shardTokens: number;
  /** What outlives a job, such as dictionaries and DF sources. A run that stores nothing has none. */
  catalogue?: Catalogue;
  /** What the tasks of an earlier stage returned, in the order they were planned. */
  outputs<Output>(stage: StageId<Output>): Promise<Output[]>;
  warn(message: string, file?: string): void;
}

/** Asks a DF source's fetcher for words, and stores what it answers. */
export type FetchFrequencies = (
  source: DfSource & { fetcher: string },
  words: string[],
) => Promise<{ values: DfValue[]; failure?: string }>;

export interface TaskContext<Options> extends JobContext<Options> {
  /** Names the item about to be worked on. If it crashes the task, it turns up in `culprits`. */
  suspect(item: number): Promise<void>;
  culprits: readonly number[];
  /** Adds to the tokens indexed, for the metrics. */
  countTokens(tokens: number): void;
  fetchFrequencies?: FetchFrequencies;
}

/** Runs in a process or thread of its own. Its input and output are small JSON values: bulk goes through storage. */
export type TaskRunner<Options, Input, Output = unknown> = (
  context: TaskContext<Options>,
  input: Input,
) => Promise<Output>;

/** One fan-out. `plan` and `close` run in the runner itself with the job locked, so they must be quick. */
export interface Stage<Options, Input = unknown, Output = unknown> {
  name: string;
  queue: QueueName;
  /** Its rough share of the job's time, for the progress bar. The default is 1. */
  weight?: number;
  /** Whether its tasks call `exchange.shuffle`. A stage that regroups what they wrote then follows it. */
  shuffles?: boolean;
  /**
   * The name of the first stage that needs its results, if that is not the next. A runner may go on with those between
   * while it runs. If it shuffles, they must not, unless they are needed by the same stage.
   */
  neededBy?: string;
  /** The input of each task. With none, the stage is skipped. */
  plan(context: JobContext<Options>): Promise<Input[]>;
  /** Imports the task's code, which the runner itself does not need. */
  load(): Promise<TaskRunner<Options, Input, Output>>;
  /** Runs once all tasks are done, or when there were none. */
  close?(context: JobContext<Options>): Promise<void>;
}

export interface JobType<Options = unknown, Result = unknown> {
  name: string;
  description: string;
  /** The jobs of one corpus run one at a time, in the order they came. */
  needsCorpus: boolean;
  /** Whether submitting it takes an admin token. */
  admin?: boolean;
  options: ZodType<Options>;
  /** Refuses a job at submission, by throwing. */
  check?(context: Pick<JobContext<Options>, 'options' | 'corpus' | 'files' | 'catalogue'>): Promise<void>;
  /** The same options must always give the same stages. */
  stages(options: Options): Stage<Options>[];
  /** Publishes the job's work, in the transaction that completes it, and returns its small JSON result. */
  finish(context: JobContext<Options>): Promise<Result>;
  /** Deletes what is unpublished when a stored job ends, however it ends. The exchange is emptied anyway. */
  cleanUp?(catalogue: Catalogue): Promise<void>;
}

/** Checks that a stage plans the inputs that its task takes, and that the task returns what the stage's id says. */
export function defineStage<Options, Input, Output>(
  stage: Stage<Options, Input, Output> & StageId<Output>,
): Stage<Options> & StageId<Output> {
  return stage as Stage<Options> & StageId<Output>;
}

/** Checks a job against the options that its schema gives, which is all that a runner will hand it. */
export function defineJob<Options, Result>(
  type: Omit<JobType<NoInfer<Options>, Result>, 'options'> & { options: ZodType<Options> },
): JobType<unknown, Result> {
  const stages = (options: Options): Stage<Options>[] => withRegrouping(type.stages(options));
  return { ...type, stages } as JobType<unknown, Result>;
}

/** The second level of a shuffle, which has nothing to do until there are many partitions. */
function regroupStage<Options>({ name, queue }: Stage<Options>): Stage<Options> {
  return defineStage<Options, Regrouping, void>({
    name: regroupingOf(name),
    queue,
    weight: 0,
    plan: ({ exchange }) => exchange.planRegrouping(),
    load: async () => (context, share) => context.exchange.regroup(share),
  });
}

const regroupingOf = (name: string): string => `${name}: regroup`;

/** It follows the stage that shuffles. Where that runs beside others, it comes just before the one that needs it. */
function withRegrouping<Options>(stages: Stage<Options>[]): Stage<Options>[] {
  return stages.flatMap((stage) => {
    if (stage.shuffles)
      return stage.neededBy
        ? [{ ...stage, neededBy: regroupingOf(stage.neededBy) }]
        : [stage, regroupStage(stage)];
    const isFed = stages.some(({ shuffles, neededBy }) => shuffles && neededBy === stage.name);
    return isFed ? [regroupStage(stage), stage] : [stage];
  });
}

export function catalogueOf({ catalogue }: { catalogue?: Catalogue }): Catalogue {
  if (!catalogue)
    throw new UsageError('this needs stored data, which a run without a database does not have');
  return catalogue;
}

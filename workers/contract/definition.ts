import type { ZodType } from 'zod';
import type { Sql } from '../../db/client.ts';
import type { QueueName } from './queues.ts';

/** What a job's code works with. All that it writes through `sql` commits together, or not at all. */
export interface JobContext<Options> {
  sql: Sql;
  jobId: string;
  /** 0 in a job that takes no corpus. */
  corpusId: number;
  options: Options;
  shardTokens: number;
  /** What the tasks of an earlier stage returned, in the order they were planned. */
  outputs<Output>(stage: string): Promise<Output[]>;
  warn(message: string, file?: string): void;
}

export interface TaskContext<Options> extends JobContext<Options> {
  /** Names the item about to be worked on. If it keeps crashing the process, it turns up in `culprits`. */
  suspect(item: number): Promise<void>;
  culprits: readonly number[];
  /** Adds to the tokens indexed, for the metrics. */
  countTokens(tokens: number): void;
}

/** Runs in a sandboxed process. Its input and output are small JSON values: bulk goes through tables. */
export type TaskRunner<Options, Input> = (context: TaskContext<Options>, input: Input) => Promise<unknown>;

/** One fan-out. `plan` and `close` run outside the sandbox with the job locked, so they only do quick SQL. */
export interface Stage<Options, Input = unknown> {
  name: string;
  queue: QueueName;
  /** Its rough share of the job's time, for the progress bar. The default is 1. */
  weight?: number;
  /** The input of each task. With none, the stage is skipped. */
  plan(context: JobContext<Options>): Promise<Input[]>;
  /** Imports the task's code, which only the sandbox needs. */
  load(): Promise<TaskRunner<Options, Input>>;
  /** Runs once all tasks are done, or when there were none. */
  close?(context: JobContext<Options>): Promise<void>;
}

export interface JobType<Options = unknown> {
  name: string;
  description: string;
  /** The jobs of one corpus run one at a time, in the order they came. */
  needsCorpus: boolean;
  /** Whether submitting it takes an admin token. */
  admin?: boolean;
  options: ZodType<Options>;
  /** Refuses a job at submission, by throwing. */
  check?(context: Pick<JobContext<Options>, 'sql' | 'corpusId' | 'options'>): Promise<void>;
  /** The same options must always give the same stages. */
  stages(options: Options): Stage<Options>[];
  /** Publishes the job's work, in the transaction that completes it, and returns its small JSON result. */
  finish(context: JobContext<Options>): Promise<unknown>;
  /** Deletes what is unpublished when a started job ends, however it ends. Scratch is emptied anyway. */
  cleanUp?(context: JobContext<Options>): Promise<void>;
}

/** Checks that a stage plans the inputs that its task takes. */
export function defineStage<Options, Input>(stage: Stage<Options, Input>): Stage<Options> {
  return stage as Stage<Options>;
}

export function defineJob<Options>(type: JobType<Options>): JobType {
  return type as JobType;
}

/** `[0, 1, … count - 1]`: the inputs of a stage with a task per partition. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

const SHARDS_PER_PARTITION = 3;

/** A power of two, so that it seldom changes as a corpus grows and cached parts stay usable. */
export function partitionCount(tokens: number, shardTokens: number): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(tokens / (shardTokens * SHARDS_PER_PARTITION))));
}

import type { JobWarning } from '../../../core/job-warning.ts';
import { Folder, type Table } from '../../../storage/folder/folder.ts';
import type { JobStorage } from '../../../storage/storage.ts';
import type { JobContext } from '../../contract/definition.ts';
import type { CorpusJobName } from '../../jobs/corpus-jobs.ts';

/** All that a job's code needs to know beside its storage. */
export interface JobState {
  folder: string;
  type: CorpusJobName;
  options: unknown;
  shardTokens: number;
  /** By the name of their stage. */
  outputs: Map<string, unknown[]>;
}

export interface TaskRequest {
  /** Names this run of the task: its draft, and its entry among the suspects. */
  id: string;
  job: JobState;
  stage: number;
  input: unknown;
  culprits: number[];
}

export type TaskOutcome =
  | { kind: 'done'; output: unknown; warnings: JobWarning[] }
  /** The input is at fault, and the message says how. */
  | { kind: 'refused'; message: string }
  | { kind: 'failed'; message: string }
  | { kind: 'crashed'; message: string };

/** The item that each task is working on, in a file so that it outlives a crash. */
export function suspectsIn(folder: string): Table<number> {
  return new Folder(folder).table('suspects');
}

/** Warnings gather in `warnings`. */
export function contextOf(storage: JobStorage, job: JobState, warnings: JobWarning[]): JobContext<unknown> {
  return {
    ...storage,
    options: job.options,
    shardTokens: job.shardTokens,
    async outputs<Output>({ name }: { name: string }) {
      const outputs = job.outputs.get(name);
      if (!outputs) throw new Error(`a ${job.type} job has not passed a stage "${name}"`);
      return outputs as Output[];
    },
    warn: (message, file) => void warnings.push({ file: file ?? null, message }),
  };
}

import type { FolderHandle } from '../../../storage/folder/folder.ts';
import type { JobStorage } from '../../../storage/storage.ts';
import type { JobContext } from '../../contract/definition.ts';
import type { JobWarning } from '../../contract/warnings.ts';
import type { CorpusJobName } from '../../jobs/job-types.ts';

export const NO_SUSPECT = -1;

/** All that a job's code needs to know beside its storage. */
export interface JobState {
  type: CorpusJobName;
  options: unknown;
  shardTokens: number;
  /** By the name of their stage. */
  outputs: Map<string, unknown[]>;
}

export interface ThreadData {
  folder: FolderHandle;
  /** The item being worked on, in shared memory so that it outlives a crash. */
  suspect: Int32Array;
}

export interface TaskRequest {
  job: JobState;
  stage: number;
  input: unknown;
  culprits: number[];
}

export type TaskOutcome =
  | { kind: 'done'; output: unknown; warnings: JobWarning[] }
  /** The input is at fault, and the message says how. */
  | { kind: 'refused'; message: string }
  | { kind: 'failed'; message: string; suspect?: number };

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

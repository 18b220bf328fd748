import { randomUUID } from 'node:crypto';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf, TermloomError } from '../../../core/errors.ts';
import { Folder } from '../../../storage/folder/folder.ts';
import { storageIn } from '../../../storage/folder/storage.ts';
import type { JobType } from '../../contract/definition.ts';
import type { JobWarning } from '../../contract/warnings.ts';
import { CORPUS_JOBS } from '../../jobs/job-types.ts';
import { contextOf, NO_SUSPECT, type TaskOutcome, type TaskRequest, type ThreadData } from './protocol.ts';

const data: ThreadData = workerData;
// Should a reader crash this thread, the shards that it had cut are never committed.
const folder = new Folder(data.folder, randomUUID());
const storage = storageIn(folder);

async function runTask({ job, stage, input, culprits }: TaskRequest): Promise<TaskOutcome> {
  const type: JobType = CORPUS_JOBS[job.type];
  const warnings: JobWarning[] = [];
  try {
    const run = await type.stages(job.options)[stage].load();
    const suspect = async (item: number): Promise<void> => void Atomics.store(data.suspect, 0, item);
    const output = await run(
      { ...contextOf(storage, job, warnings), culprits, suspect, countTokens() {} },
      input,
    );
    await suspect(NO_SUSPECT);
    folder.commit();
    return { kind: 'done', output, warnings };
  } catch (error) {
    return { kind: error instanceof TermloomError ? 'refused' : 'failed', message: messageOf(error) };
  }
}

parentPort?.on('message', async (request: TaskRequest) => parentPort?.postMessage(await runTask(request)));

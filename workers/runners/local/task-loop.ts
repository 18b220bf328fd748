import { parentPort } from 'node:worker_threads';
import { messageOf, TermloomError } from '../../../core/errors.ts';
import type { JobWarning } from '../../../core/job-warning.ts';
import { Folder } from '../../../storage/folder/folder.ts';
import { storageIn } from '../../../storage/folder/storage.ts';
import { CORPUS_JOBS } from '../../jobs/job-types.ts';
import { compileForShortTasks } from '../compiler.ts';
import { contextOf, suspectsIn, type TaskOutcome, type TaskRequest } from './protocol.ts';

async function runTask({ id, job, stage, input, culprits }: TaskRequest): Promise<TaskOutcome> {
  // Should a reader crash, the shards that it had cut are never committed.
  const folder = new Folder(job.folder, id);
  const suspects = suspectsIn(job.folder);
  const warnings: JobWarning[] = [];
  try {
    const run = await CORPUS_JOBS[job.type].stages(job.options)[stage].load();
    const suspect = async (item: number): Promise<void> => suspects.put([id], item);
    const context = { ...contextOf(storageIn(folder), job, warnings), culprits, suspect, countTokens() {} };
    const output = await run(context, input);
    suspects.delete([id]);
    folder.commit();
    return { kind: 'done', output, warnings };
  } catch (error) {
    return { kind: error instanceof TermloomError ? 'refused' : 'failed', message: messageOf(error) };
  }
}

if (parentPort) {
  const port = parentPort;
  // Standard output belongs to the command's results.
  for (const stream of [process.stdout, process.stderr]) stream.write = () => true;
  port.on('message', async (request: TaskRequest) => port.postMessage(await runTask(request)));
} else {
  compileForShortTasks();
  // A process ends with its runner and only so: a signal to the whole group must not look like a crash.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit(1));
  process.on('message', async (request: TaskRequest) => process.send?.(await runTask(request)));
}

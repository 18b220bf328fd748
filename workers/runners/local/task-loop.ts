import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { messageOf, TermloomError } from '../../../core/errors.ts';
import type { JobWarning } from '../../../core/job-warning.ts';
import { Folder } from '../../../storage/folder/folder.ts';
import { storageIn } from '../../../storage/folder/storage.ts';
import { extractionStages } from '../../extraction/stages.ts';
import { indexingStages } from '../../indexing/stages.ts';
import { CORPUS_JOBS } from '../../jobs/corpus-jobs.ts';
import { rankingStages } from '../../weighting/stage.ts';
import { collectSeldom, compileForShortTasks } from '../v8-flags.ts';
import { contextOf, suspectsIn, type TaskOutcome, type TaskRequest } from './protocol.ts';

async function runTask({ id, job, stage, input, culprits }: TaskRequest): Promise<TaskOutcome> {
  // Should a reader crash, the shards that it had cut are never committed.
  const folder = new Folder(job.folder, id);
  const suspects = suspectsIn(job.folder);
  const warnings: JobWarning[] = [];
  try {
    const type = await CORPUS_JOBS[job.type]();
    const run = await type.stages(job.options)[stage].load();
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

let hasHadTask = false;

/** Until its first task comes, a thread loads the code that most jobs need, a stage at a time. */
async function loadAhead(): Promise<void> {
  for (const stage of [...indexingStages, ...extractionStages, ...rankingStages]) {
    await nextTurn();
    if (hasHadTask) return;
    if (stage.weight !== 0) await stage.load();
  }
}

if (parentPort) {
  const port = parentPort;
  // Standard output belongs to the command's results.
  for (const stream of [process.stdout, process.stderr]) stream.write = () => true;
  port.on('message', async (request: TaskRequest) => {
    hasHadTask = true;
    port.postMessage(await runTask(request));
  });
  // A task that needs what failed to load will say so.
  loadAhead().catch(() => {});
} else {
  compileForShortTasks();
  collectSeldom();
  // A process ends with its runner and only so: a signal to the whole group must not look like a crash.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit(1));
  process.on('message', async (request: TaskRequest) => process.send?.(await runTask(request)));
}

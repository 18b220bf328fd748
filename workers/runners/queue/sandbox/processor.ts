import { getHeapStatistics } from 'node:v8';
import { messageOf } from '../../../../core/errors.ts';
import { connect, type Database } from '../../../../db/client.ts';
import { JOB_TYPES } from '../../../jobs/job-types.ts';
import { compileForShortTasks } from '../../v8-flags.ts';
import { processTask } from './process-task.ts';
import type { SandboxMessage, TaskRequest } from './protocol.ts';

compileForShortTasks();

/** V8 sets its next collection by what was alive at the last, so one large task would let the following ones grow as large. */
const MUCH_GARBAGE_BYTES = 100 << 20;

let database: Database | undefined;

// A sandbox ends with its worker and only so: a signal to the whole process group must not look like a crash.
process.on('disconnect', () => process.exit(1));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
process.on('uncaughtException', (error) =>
  tell({ kind: 'dying', cause: messageOf(error) }).then(() => process.exit(1)),
);
process.on('message', async (request: TaskRequest) => {
  database ??= connect(request.databaseUrl, 'termloom sandbox', 1);
  const before = getHeapStatistics().used_heap_size;
  await tell(await processTask({ database, jobTypes: JOB_TYPES, tell }, request));
  if (getHeapStatistics().used_heap_size > before + MUCH_GARBAGE_BYTES) globalThis.gc?.();
});

function tell(message: SandboxMessage): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve));
}

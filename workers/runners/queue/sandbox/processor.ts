import { messageOf } from '../../../../core/errors.ts';
import { connect, type Database } from '../../../../db/client.ts';
import { JOB_TYPES } from '../../../jobs/job-types.ts';
import { compileForShortTasks } from '../../compiler.ts';
import { processTask } from './process-task.ts';
import type { SandboxMessage, TaskRequest } from './protocol.ts';

compileForShortTasks();

let database: Database | undefined;

// A sandbox ends with its worker and only so: a signal to the whole process group must not look like a crash.
process.on('disconnect', () => process.exit(1));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
process.on('uncaughtException', (error) =>
  tell({ kind: 'dying', cause: messageOf(error) }).then(() => process.exit(1)),
);
process.on('message', async (request: TaskRequest) => {
  database ??= connect(request.databaseUrl, 'termloom sandbox', 1);
  await tell(await processTask({ database, jobTypes: JOB_TYPES, tell }, request));
});

function tell(message: SandboxMessage): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve));
}

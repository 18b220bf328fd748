import type { JobView } from '../../api/jobs/view.ts';
import { route } from '../client/api-client.ts';
import { withApi, withWorkers } from '../client/connect.ts';
import type { ServerFlags, WorkFlags } from '../client/flags.ts';
import { followJob } from '../client/run-job.ts';
import type { OutputFlags } from '../flags.ts';
import { inform } from '../messages.ts';
import { outputFormat, writeOutput, writeRows } from '../output.ts';

const COLUMNS = ['id', 'type', 'corpus', 'status', 'progress', 'warnings', 'created', 'error'];

export function listJobs(
  flags: ServerFlags & OutputFlags & { corpus?: string; status?: string; top: number },
): Promise<void> {
  outputFormat(flags);
  return withApi(flags, async (api) => {
    const rows = [];
    for await (const job of api.list<JobView>(
      '/v1/jobs',
      { corpus: flags.corpus, status: flags.status },
      flags.top,
    )) {
      rows.push({ ...job, warnings: job.warnings.length, created: job.createdAt });
    }
    await writeRows(COLUMNS, rows, flags);
  });
}

export async function showJob(id: string, flags: ServerFlags): Promise<void> {
  const job = await withApi(flags, (api) => api.get(route`/v1/jobs/${id}`));
  await writeOutput(`${JSON.stringify(job, null, 2)}\n`);
}

export async function waitForJob(id: string, flags: ServerFlags): Promise<void> {
  await withApi(flags, (api) => followJob(api, id));
  inform('The job has completed.');
}

export async function cancelJob(id: string, flags: ServerFlags): Promise<void> {
  await withApi(flags, (api) => api.post(route`/v1/jobs/${id}/cancel`));
  inform('The job is cancelled.');
}

export async function retryJob(id: string, flags: WorkFlags): Promise<void> {
  await withWorkers(flags, async (api) => {
    await api.post(route`/v1/jobs/${id}/retry`);
    await followJob(api, id, flags);
  });
  if (!flags.quiet) inform('The job has completed.');
}

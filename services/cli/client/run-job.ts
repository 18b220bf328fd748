import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf, NotFoundError, TermloomError } from '../../../core/errors.ts';
import { describeWarning } from '../../../core/job-warning.ts';
import type { JobView } from '../../api/jobs/view.ts';
import { warn } from '../messages.ts';
import { type ApiClient, route, UnreachableError } from './api-client.ts';
import { ProgressDisplay } from './progress.ts';

/** How long a server may be away, as for a restart. A command's own server gives up on its database sooner, and says why. */
const PATIENCE_MILLISECONDS = 90_000;
const RECONNECT_MILLISECONDS = 500;

export interface JobRequest {
  type: string;
  corpus?: string;
  options?: object;
}

/** Submits a job, shows its progress and warnings, and returns its result. Ctrl-C cancels it. */
export async function runJob<Result>(
  api: ApiClient,
  request: JobRequest,
  flags: { quiet?: boolean } = {},
): Promise<Result> {
  const { id } = await api.regardless.post<JobView>('/v1/jobs', request);
  try {
    return await followJob<Result>(api, id, flags);
  } catch (error) {
    if (api.interrupted.aborted) await api.regardless.post(route`/v1/jobs/${id}/cancel`).catch(() => {});
    throw error;
  }
}

export async function followJob<Result>(api: ApiClient, id: string, { quiet = false } = {}): Promise<Result> {
  const display = quiet ? undefined : new ProgressDisplay();
  const job = await waitForEnd(api, id, display).finally(() => display?.close());
  for (const warning of job.warnings) warn(describeWarning(warning));
  if (job.status === 'completed') return job.result as Result;
  throw new TermloomError(job.error ?? 'the job was cancelled');
}

async function waitForEnd(
  api: ApiClient,
  id: string,
  display: ProgressDisplay | undefined,
): Promise<JobView> {
  for (let heardAt = Date.now(); ; await sleep(RECONNECT_MILLISECONDS)) {
    try {
      const events = await api.download(route`/v1/jobs/${id}/events`);
      // A running server says something every 15 s.
      events.setTimeout(PATIENCE_MILLISECONDS, () =>
        events.destroy(new UnreachableError('the server has stopped answering')),
      );
      for await (const line of createInterface({ input: events })) {
        heardAt = Date.now();
        if (!line.startsWith('data: ')) continue;
        const job: JobView = JSON.parse(line.slice('data: '.length));
        if (job.status !== 'queued' && job.status !== 'running') return job;
        display?.update(job);
      }
    } catch (error) {
      api.interrupted.throwIfAborted();
      if (error instanceof NotFoundError)
        throw new NotFoundError(`there is no job ${id}: its corpus may have been deleted`);
      const isPassing = error instanceof UnreachableError || codeOf(error) === 'ECONNRESET';
      if (!isPassing) throw error;
      if (Date.now() - heardAt < PATIENCE_MILLISECONDS) continue;
      throw new UnreachableError(
        `gave up waiting for job ${id}, which may still finish: ${messageOf(error)}`,
      );
    }
  }
}

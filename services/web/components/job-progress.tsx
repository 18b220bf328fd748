import type { JSX } from 'preact';
import { isActive, post, route } from '../api/client.ts';
import type { Job } from '../api/types.ts';
import { percent } from '../format.ts';
import { ActionButton } from './controls.tsx';

const TITLES: Record<string, string> = {
  extract: 'Extracting terms',
  glossary: 'Building the glossary',
  memory: 'Aligning sentences',
  align: 'Learning dictionaries',
  check: 'Checking the terms',
  index: 'Indexing',
  inspect: 'Looking at the files',
  adequacy: 'Measuring the term list',
};

export function jobTitle(job: Job): string {
  return TITLES[job.type] ?? `Running ${job.type}`;
}

export function JobProgress({ job }: { job: Job }): JSX.Element | null {
  if (!isActive(job)) return null;
  const waiting =
    job.status === 'queued'
      ? 'Waiting for an earlier job'
      : job.waitingFor && `Waiting for a worker on the ${job.waitingFor} queue`;
  return (
    <section class="job" aria-label="Progress">
      <div class="row">
        <strong role="status">{waiting || jobTitle(job)}</strong>
        <progress value={job.progress} aria-label={jobTitle(job)} />
        <span class="figure">{percent(job.progress)}</span>
        <ActionButton action={() => post(route`/v1/jobs/${job.id}/cancel`)}>Cancel</ActionButton>
      </div>
      <ol class="stages">
        {job.stages
          .filter(({ status }) => status !== 'skipped')
          .map(({ name, status, done, total }) => (
            <li key={name} class={`stage-${status}`} aria-current={status === 'running' ? 'step' : undefined}>
              {name}
              {status === 'running' && total > 1 && ` ${done}/${total}`}
            </li>
          ))}
      </ol>
    </section>
  );
}

import type { StageProgress } from '../../../workers/contract/progress.ts';
import type { JobView } from '../../api/jobs/view.ts';
import { inform } from '../messages.ts';
import { showStatus, WORKING } from '../status-line.ts';

type JobProgress = Pick<JobView, 'status' | 'progress' | 'waitingFor'> & { stages: StageProgress[] };

const BAR_CELLS = 24;
const REDRAW_MILLISECONDS = 250;
/** In a log, a line is worth having only once a job turns out to be long. */
const LOG_MILLISECONDS = 10_000;

export function duration(seconds: number): string {
  const whole = Math.max(1, Math.round(seconds));
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

/** A bar on a terminal's standard error, and now and then a line elsewhere. */
export class ProgressDisplay {
  readonly #timer: NodeJS.Timeout;
  #job: JobProgress | undefined;
  #start: { time: number; progress: number } | undefined;
  #expectedEnd: number | undefined;

  constructor() {
    this.#timer = setInterval(
      () => this.#draw(),
      process.stderr.isTTY ? REDRAW_MILLISECONDS : LOG_MILLISECONDS,
    );
  }

  update(job: JobProgress): void {
    const now = Date.now();
    if (job.status === 'running') this.#start ??= { time: now, progress: job.progress };
    if (this.#start && job.progress > Math.max(this.#start.progress + 0.03, this.#job?.progress ?? 0)) {
      const pace = (now - this.#start.time) / (job.progress - this.#start.progress);
      this.#expectedEnd = now + pace * (1 - job.progress);
    }
    this.#job = job;
    if (process.stderr.isTTY) this.#draw();
  }

  close(): void {
    clearInterval(this.#timer);
    showStatus(WORKING);
  }

  #draw(): void {
    if (!this.#job) return;
    const text = this.#describe(this.#job);
    if (process.stderr.isTTY) {
      const filled = Math.round(this.#job.progress * BAR_CELLS);
      showStatus(`[${'#'.repeat(filled).padEnd(BAR_CELLS, '-')}] ${text}`);
    } else {
      inform(text);
    }
  }

  #describe(job: JobProgress): string {
    if (job.status === 'queued') return 'waiting for an earlier job on this corpus';
    if (job.waitingFor) return `waiting for a worker: termloom worker --queues ${job.waitingFor}`;
    const stage = job.stages.findLast((each) => each.status === 'running');
    const parts = [`${Math.floor(job.progress * 100)}%`];
    if (stage) parts.push(`${stage.name} ${stage.done}/${stage.total}`);
    if (this.#expectedEnd) parts.push(`about ${duration((this.#expectedEnd - Date.now()) / 1000)} left`);
    return parts.join('  ');
  }
}

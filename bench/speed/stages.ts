import { printRow, sumOf } from '../support/figures.ts';
import type { Cost } from '../support/measure.ts';

/** Makes a command log each task's time. */
export const WITH_TASK_LOG = { env: { TERMLOOM_LOG_LEVEL: 'info' } };

export interface StageTimes {
  name: string;
  /** In milliseconds since 1970. */
  startedAt: number;
  wallSeconds: number;
  taskSeconds: number[];
}

export const BEFORE = 'start and upload';
export const AFTER = 'export and stop';

/** The stages of a command that ran a stored job, between what came before and after it. */
export function stagesOf({ stderr, startedAt, wallSeconds }: Cost): StageTimes[] {
  const log: { msg: string; time: number; stage: string; seconds: number }[] = stderr
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  const starts = [{ name: BEFORE, startedAt }];
  for (const { msg, time, stage } of log) {
    if (msg === 'stage started') starts.push({ name: stage, startedAt: time });
    if (msg === 'job completed') starts.push({ name: AFTER, startedAt: time });
  }
  if (starts.length === 1) return [];
  const endedAt = startedAt + 1000 * wallSeconds;
  return starts.map((start, i) => ({
    ...start,
    wallSeconds: ((starts[i + 1]?.startedAt ?? endedAt) - start.startedAt) / 1000,
    taskSeconds: log.flatMap(({ msg, stage, seconds }) =>
      msg === 'task done' && stage === start.name ? [seconds] : [],
    ),
  }));
}

/** The wall time that more workers cannot shorten: what is no task, and each stage of a single task. */
export function serialSeconds(stages: StageTimes[]): number {
  return sumOf(
    stages.filter(({ taskSeconds }) => taskSeconds.length <= 1).map(({ wallSeconds }) => wallSeconds),
  );
}

export function printStages(cost: Cost): void {
  const stages = stagesOf(cost);
  if (stages.length === 0) return;
  printRow('Stage', 'Tasks', 'Task s', 'Longest', 'Wall s');
  for (const { name, taskSeconds, wallSeconds } of stages)
    printRow(name, taskSeconds.length, sumOf(taskSeconds), Math.max(0, ...taskSeconds), wallSeconds);
  printRow('Serial in all', '', '', '', serialSeconds(stages));
}

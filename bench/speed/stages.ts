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
  taskIds: number[];
}

const BEFORE = 'start and upload';
const AFTER = 'export and stop';

/** The stages of a command that ran a stored job, between what came before and after it. Some overlap. */
export function stagesOf({ stderr, startedAt, wallSeconds }: Cost): StageTimes[] {
  const log: { msg: string; time: number; stage: string; seconds: number; taskId: number }[] = stderr
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  const timesOf = (name: string, from: number, to?: number): StageTimes => {
    const tasks = log.filter(({ msg, stage }) => msg === 'task done' && stage === name);
    return {
      name,
      startedAt: from,
      wallSeconds: ((to ?? tasks.at(-1)?.time ?? from) - from) / 1000,
      taskSeconds: tasks.map(({ seconds }) => seconds),
      taskIds: tasks.map(({ taskId }) => taskId),
    };
  };
  const stages = log
    .filter(({ msg }) => msg === 'stage started')
    .map(({ stage, time }) => timesOf(stage, time));
  const completed = log.findLast(({ msg }) => msg === 'job completed');
  if (stages.length === 0 || !completed) return [];
  return [
    timesOf(BEFORE, startedAt, stages[0].startedAt),
    ...stages,
    timesOf(AFTER, completed.time, startedAt + 1000 * wallSeconds),
  ];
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

import type { Cost } from '../support/measure.ts';

/** Makes a command log each task's time. */
export const WITH_TASK_LOG = { env: { TERMLOOM_LOG_LEVEL: 'info' } };

/** A stage cannot end sooner than its longest task, however many workers there are. */
export function printStages({ stderr }: Cost): void {
  const stages = new Map<string, number[]>();
  for (const line of stderr.split('\n').filter((each) => each.includes('"task done"'))) {
    const { stage, seconds } = JSON.parse(line);
    stages.set(stage, [...(stages.get(stage) ?? []), seconds]);
  }
  console.log('  stage\ttasks\tseconds in all\tlongest');
  for (const [stage, times] of stages) {
    const figures = [times.reduce((sum, time) => sum + time), Math.max(...times)];
    console.log(`  ${[stage, times.length, ...figures.map((figure) => figure.toFixed(1))].join('\t')}`);
  }
}

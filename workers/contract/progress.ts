export interface StageProgress {
  name: string;
  status: 'waiting' | 'running' | 'done' | 'skipped' | 'stopped';
  done: number;
  total: number;
}

/** An estimate from 0 to 1, given each stage's share of the time. */
export function progressOf(stages: StageProgress[], weights: number[]): number {
  let done = 0;
  let all = 0;
  stages.forEach((stage, index) => {
    if (stage.status === 'skipped') return;
    all += weights[index];
    if (stage.total > 0) done += (weights[index] * stage.done) / stage.total;
  });
  return all === 0 ? 0 : Math.round((done / all) * 1000) / 1000;
}

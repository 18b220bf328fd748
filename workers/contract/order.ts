// Which stages wait for which. Both runners go by this.

/** Stands in `neededBy` for the job's own `finish`. */
export const FINISH = 'finish';

interface Step {
  name: string;
  neededBy?: string;
}

/** The stages that must be done and closed before the one at `index` is planned. After the last comes the finish. */
export function awaitedAt<Stage extends Step>(stages: readonly Stage[], index: number): Stage[] {
  const name = stages[index]?.name ?? FINISH;
  return stages.slice(0, index).filter(({ neededBy }, i) => (neededBy ? neededBy === name : i === index - 1));
}

/** Lets stages run beside those that follow them, up to the one that is named. */
export function until<Stage extends Step>(neededBy: string, stages: readonly Stage[]): Stage[] {
  return stages.map((stage) => ({ ...stage, neededBy }));
}

/** The bounds on one task, wherever it runs. */
export interface TaskLimits {
  /** About how many tokens make a shard. */
  shardTokens: number;
  taskSeconds: number;
  taskMegabytes: number;
}

export const USUAL_LIMITS: TaskLimits = { shardTokens: 200_000, taskSeconds: 1800, taskMegabytes: 1536 };

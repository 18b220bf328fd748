export const QUEUE_NAMES = [
  'indexing',
  'extraction',
  'filtering',
  'weighting',
  'dictionary',
  'maintenance',
] as const;

export type QueueName = (typeof QUEUE_NAMES)[number];

/** A flow's child: one task of a stage. */
export interface TaskPayload {
  jobId: string;
  taskId: number;
}

/** A flow's parent: it runs when the stage's tasks have, and moves the job on. */
export interface StagePayload {
  jobId: string;
}

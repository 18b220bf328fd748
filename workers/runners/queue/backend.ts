import type * as bullmq from 'bullmq';

/** BullMQ's classes and connection for one place to keep queues. The rest of termloom cannot tell which. */
export interface Backend {
  kind: 'redis' | 'postgres';
  classes: Pick<typeof bullmq, 'Queue' | 'Worker' | 'FlowProducer'>;
  producerOptions: bullmq.QueueOptions;
  workerOptions: bullmq.WorkerOptions;
  ping(): Promise<unknown>;
  /** Gives the producers a new connection. */
  reconnect?(): void;
  /** What is wrong with the set-up, but does not stop work. */
  advice(): Promise<string | undefined>;
  close(): Promise<void>;
}

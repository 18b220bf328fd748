import type { FlowProducer, Queue, Job as QueueEntry } from 'bullmq';
import { messageOf } from '../../../core/errors.ts';
import { QUEUE_NAMES, type QueueName, type StagePayload, type TaskPayload } from '../../contract/queues.ts';
import { withDeadline } from '../timing.ts';
import type { Backend } from './backend.ts';
import { Consumer, serviceOf } from './consumer.ts';
import { isSilence, QueueError } from './trouble.ts';

export const QUEUE_SECONDS = 10;
/** Nobody else takes from a private queue, so only a crash of the queue leaves a task there without a holder. */
const PRIVATE_LOCK_SECONDS = 5;
const MAX_PRIORITY = 2 ** 21 - 1;
const LIVE_STATES = new Set(['waiting-children', 'waiting', 'prioritized', 'delayed', 'active']);

/** Postgres keeps the history, so the queues keep nothing that has ended. */
const ENTRY = {
  removeOnComplete: true,
  removeOnFail: true,
  attempts: 5,
  backoff: { type: 'exponential', delay: 250, jitter: 0.5 },
};

/** Where a stage's flow goes: a shared queue, or the private one that serves for all in the process `ownerId`. */
export interface Address {
  queue: QueueName;
  ownerId: string | null;
}

/** All that termloom asks of BullMQ. */
export class Broker {
  readonly backend: Backend;
  readonly #onError: (error: Error) => void;
  readonly #queues = new Map<string, Queue>();
  #flows: FlowProducer | undefined;
  /** Why the connection was last lost, if nothing has worked since. */
  #lostFor: Error | undefined;

  constructor(backend: Backend, onError: (error: Error) => void) {
    this.backend = backend;
    this.#onError = (error) => {
      if (!isSilence(error)) this.#lostFor = error;
      onError(error);
    };
  }

  queue(address: Address): Queue {
    const name = nameOf(address);
    let queue = this.#queues.get(name);
    if (!queue) {
      const options = { ...this.backend.producerOptions, skipMetasUpdate: address.ownerId !== null };
      const created = new this.backend.classes.Queue(name, options).on('error', this.#onError);
      // BullMQ remembers a failed start for good, so such a queue is made anew next time.
      created.waitUntilReady().catch(() => this.#queues.delete(name));
      this.#queues.set(name, created);
      queue = created;
    }
    return queue;
  }

  /** A job's nth task waits only for other jobs' first n, so a huge job never starves a small one. */
  async addFlow(
    address: Address,
    flowId: string,
    jobId: string,
    tasks: { id: number; ordinal: number; address: Address }[],
  ): Promise<void> {
    const added = this.#flowProducer().add({
      name: 'stage',
      queueName: nameOf(address),
      data: { jobId } satisfies StagePayload,
      opts: { ...ENTRY, jobId: flowId },
      children: tasks.map((task) => ({
        name: 'task',
        queueName: nameOf(task.address),
        data: { jobId, taskId: task.id } satisfies TaskPayload,
        // The parent runs whatever became of its children, and asks Postgres what is left.
        opts: {
          ...ENTRY,
          priority: Math.min(task.ordinal + 1, MAX_PRIORITY),
          removeDependencyOnFailure: true,
        },
      })),
    });
    await this.#answerTo(added);
  }

  async hasFlow(address: Address, flowId: string): Promise<boolean> {
    return LIVE_STATES.has(await this.#answerTo(this.queue(address).getJobState(flowId)));
  }

  work(
    address: Address,
    process: (entry: QueueEntry) => Promise<void>,
    concurrency: number,
    sharedLockSeconds: number,
  ): Consumer {
    const lockSeconds =
      address.ownerId === null ? sharedLockSeconds : Math.min(sharedLockSeconds, PRIVATE_LOCK_SECONDS);
    const options = {
      ...this.backend.workerOptions,
      concurrency,
      lockDuration: lockSeconds * 1000,
      stalledInterval: Math.ceil((lockSeconds * 1000) / 3),
      // Starts are counted and bounded in Postgres.
      maxStalledCount: 1000,
      runRetryDelay: 1000,
    };
    return new Consumer(this.backend, nameOf(address), process, options, this.#onError);
  }

  async dropPrivateQueue(ownerId: string): Promise<void> {
    const address = { queue: QUEUE_NAMES[0], ownerId };
    const queue = this.queue(address);
    await queue.obliterate({ force: true });
    this.#queues.delete(nameOf(address));
    await queue.close();
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.#flows, ...this.#queues.values()].map((producer) => producer?.close()));
    await this.backend.close();
  }

  async #answerTo<Result>(request: Promise<Result>): Promise<Result> {
    try {
      const result = await withDeadline(QUEUE_SECONDS, 'a request', request);
      this.#lostFor = undefined;
      return result;
    } catch (error) {
      // A transaction that Redis refuses hides its reason, and leaves ioredis sure that its scripts are loaded.
      const refusal = (error as { previousErrors?: Error[] }).previousErrors?.find(
        (each) => !isSilence(each),
      );
      if (refusal || messageOf(error).startsWith('NOSCRIPT')) this.backend.reconnect?.();
      this.#lostFor = refusal ?? this.#lostFor;
      throw new QueueError(
        serviceOf(this.backend),
        refusal || isSilence(error) ? (this.#lostFor ?? error) : error,
      );
    }
  }

  #flowProducer(): FlowProducer {
    if (!this.#flows) {
      this.#flows = new this.backend.classes.FlowProducer(this.backend.producerOptions).on(
        'error',
        this.#onError,
      );
      this.#flows.waitUntilReady().catch(() => {
        this.#flows = undefined;
      });
    }
    return this.#flows;
  }
}

function nameOf({ queue, ownerId }: Address): string {
  return ownerId === null ? queue : `private-${ownerId}`;
}

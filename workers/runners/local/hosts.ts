import { fork } from 'node:child_process';
import type { EventEmitter } from 'node:events';
import { Worker } from 'node:worker_threads';
import { OUT_OF_SIGHT } from '../../../core/system/processes.ts';
import { packagePath } from '../../../formats/io/package-path.ts';
import type { TaskRequest } from './protocol.ts';

const TASK_LOOP = packagePath('dist', 'task-loop.cjs');

/** Tasks make much that is garbage by their end, which a large nursery spares. */
const SEMI_SPACE_MEGABYTES = 32;
const IDLE_MILLISECONDS = 10_000;

/** A thread or a process that runs the task loop, in a heap of its own. */
export interface Host {
  /** Emits `message`, `error` and `exit`. */
  events: EventEmitter;
  send(request: TaskRequest): void;
  kill(): Promise<unknown>;
  /** For one that has no task in hand, and that a later run may use. */
  release(): Promise<unknown>;
}

/** Threads that have their code and models loaded. They keep no process alive, and end if no run comes for them. */
const idle: { worker: Worker; megabytes: number; timer: NodeJS.Timeout }[] = [];

function takeIdle(isWanted: (thread: (typeof idle)[number]) => boolean): Worker | undefined {
  const index = idle.findLastIndex(isWanted);
  if (index < 0) return undefined;
  const [{ worker, timer }] = idle.splice(index, 1);
  clearTimeout(timer);
  return worker;
}

function newThread(megabytes: number): Worker {
  const resourceLimits = {
    maxOldGenerationSizeMb: megabytes,
    maxYoungGenerationSizeMb: 3 * SEMI_SPACE_MEGABYTES,
  };
  const worker = new Worker(TASK_LOOP, { execArgv: [], resourceLimits });
  const forget = (): void => void takeIdle((thread) => thread.worker === worker);
  return worker.on('error', forget).on('exit', forget);
}

export function startThread(megabytes: number): Host {
  const worker = takeIdle((thread) => thread.megabytes === megabytes) ?? newThread(megabytes);
  worker.ref();
  return {
    events: worker,
    send: (request) => worker.postMessage(request),
    kill: () => worker.terminate(),
    async release() {
      const end = (): unknown => takeIdle((thread) => thread.worker === worker)?.terminate();
      idle.push({ worker, megabytes, timer: setTimeout(end, IDLE_MILLISECONDS).unref() });
      worker.unref();
    },
  };
}

/** Lets a thread load its code while the runner that will take it is still loading its own. */
export function startThreadAhead(megabytes: number): void {
  startThread(megabytes).release();
}

export function startProcess(megabytes: number): Host {
  const child = fork(TASK_LOOP, {
    execArgv: [`--max-old-space-size=${megabytes}`, `--max-semi-space-size=${SEMI_SPACE_MEGABYTES}`],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    ...OUT_OF_SIGHT,
  });
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  const kill = (): Promise<unknown> => {
    child.kill('SIGKILL');
    return ended;
  };
  return { events: child, send: (request) => void child.send(request), kill, release: kill };
}

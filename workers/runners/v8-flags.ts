import { setFlagsFromString } from 'node:v8';

/**
 * Most tasks last a second or two, which is too short for deep inlining and unrolling to repay their compiling. It holds for
 * the whole process, so a library must not call it. Node's own modules load more slowly afterwards.
 */
export function compileForShortTasks(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--max-inlined-bytecode-size=100');
  setFlagsFromString('--no-turbo-loop-peeling');
}

/** A bounded heap is collected as soon as it has grown a little, which takes a seventh of a run's time. This too holds for the whole process. */
export function collectSeldom(): void {
  setFlagsFromString('--heap-growing-percent=200');
}

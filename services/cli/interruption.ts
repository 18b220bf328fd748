import { constants } from 'node:os';
import { TermloomError } from '../../core/errors.ts';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A terminal and a wrapper such as npx may each pass on the same Ctrl-C. */
const ECHO_MILLISECONDS = 500;

export class Interruption extends TermloomError {
  readonly exitStatus: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super('interrupted');
    this.exitStatus = 128 + constants.signals[signal];
  }
}

/** Gives `work` the chance to clear up after a first Ctrl-C or SIGTERM. A second one ends the process at once. */
export async function interruptibly<Result>(
  work: (interrupted: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let firstAt = 0;
  const onSignal = (signal: (typeof SIGNALS)[number]): void => {
    const interruption = new Interruption(signal);
    firstAt ||= Date.now();
    if (Date.now() - firstAt > ECHO_MILLISECONDS) process.exit(interruption.exitStatus);
    controller.abort(interruption);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work(controller.signal);
  } catch (error) {
    throw controller.signal.reason ?? error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

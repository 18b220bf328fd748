import { constants } from 'node:os';
import { TermloomError } from '../../core/errors.ts';

/** On Windows, Node gives these names to Ctrl+C, a closed console and Ctrl+Break. */
export const SIGNALS: NodeJS.Signals[] = [
  'SIGINT',
  'SIGHUP',
  process.platform === 'win32' ? 'SIGBREAK' : 'SIGTERM',
];
/** A terminal and a wrapper such as npx may each pass on the same Ctrl-C. */
const ECHO_MILLISECONDS = 500;

export class Interruption extends TermloomError {
  readonly exitStatus: number;

  constructor(signal: NodeJS.Signals) {
    super('interrupted');
    this.exitStatus = 128 + constants.signals[signal];
  }
}

/**
 * Gives `work` the chance to clear up after a first Ctrl-C or SIGTERM, a closed terminal or an uncaught error. A second
 * Ctrl-C or SIGTERM ends the process at once.
 */
export async function interruptibly<Result>(
  work: (interrupted: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let firstAt = 0;
  const onSignal = (signal: NodeJS.Signals): void => {
    const interruption = new Interruption(signal);
    firstAt ||= Date.now();
    // A closed terminal sends SIGHUP by way of the shell, and again when the shell has gone.
    if (signal !== 'SIGHUP' && Date.now() - firstAt > ECHO_MILLISECONDS)
      process.exit(interruption.exitStatus);
    controller.abort(interruption);
  };
  const onCrash = (error: Error): void => controller.abort(error);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on('uncaughtException', onCrash);
  try {
    const result = await work(controller.signal);
    if (!(controller.signal.reason instanceof Interruption)) controller.signal.throwIfAborted();
    return result;
  } catch (error) {
    throw controller.signal.reason ?? error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('uncaughtException', onCrash);
  }
}

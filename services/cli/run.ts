import { CommanderError } from 'commander';
import { codeOf, messageOf, TermloomError, UsageError } from '../../core/errors.ts';
import { withDrafts } from './drafts.ts';
import { Interruption } from './interruption.ts';
import { printable } from './messages.ts';

const LINGER_MILLISECONDS = 200;

function exitOnceWritten(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** Runs a command, and turns how it ended into an exit status: 0 success, 1 failure, 2 wrong usage. */
export async function runCommand(name: string, command: () => Promise<unknown>): Promise<void> {
  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  try {
    await withDrafts(() => command().catch((error) => codeOf(error) === 'EPIPE' || Promise.reject(error)));
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else if (error instanceof Interruption) {
      process.exitCode = error.exitStatus;
    } else {
      const showStack = process.env.TERMLOOM_LOG_LEVEL === 'debug' && !(error instanceof TermloomError);
      const text = showStack && error instanceof Error ? error.stack : printable(messageOf(error));
      process.stderr.write(`${name}: ${text}\n`);
      process.exitCode = error instanceof UsageError ? 2 : 1;
    }
  }
  // A connection to a service that has gone away may never close, and must not keep the process.
  setTimeout(exitOnceWritten, LINGER_MILLISECONDS).unref();
}

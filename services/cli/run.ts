import { closeSync, fstatSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { CommanderError } from 'commander';
import { codeOf, isDiskFull, messageOf, TermloomError, UsageError } from '../../core/errors.ts';
import { withDrafts } from './files/drafts.ts';
import { Interruption } from './interruption.ts';
import { printable } from './messages.ts';
import { clearStatus } from './status-line.ts';

const LINGER_MILLISECONDS = 200;

function exitOnceWritten(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** Node restores a terminal's modes as it exits, and aborts if the terminal has been closed. */
function letGoOfClosedTerminals(): void {
  if (process.platform === 'win32') return;
  // It may be closed already, and then all that shows is that it is a device.
  const devices = [0, 1, 2].filter((descriptor) => fstatSync(descriptor).isCharacterDevice());
  process.on('exit', () => {
    for (const descriptor of devices) if (!isatty(descriptor)) closeSync(descriptor);
  });
}

/** Windows may call a closed pipe its end. */
const isReaderGone = (error: unknown): boolean => /^(EPIPE|EOF)$/.test(codeOf(error) ?? '');

/** Runs `command`. If its results could not be written that is its failure, whatever else came of it. */
async function withOutputChecked(command: () => Promise<unknown>): Promise<void> {
  let failure: Error | undefined;
  process.stdout.on('error', (error) => {
    failure ??= error;
  });
  const [outcome] = await Promise.allSettled([command()]);
  clearStatus();
  await nextTurn();
  const error = outcome.status === 'rejected' ? outcome.reason : undefined;
  if (failure && !isReaderGone(failure) && !(error instanceof Interruption)) {
    const cause = isDiskFull(failure) ? 'the disk is full' : messageOf(failure);
    throw new TermloomError(`cannot write to standard output: ${cause}`);
  }
  // A reader that has seen enough, such as `head`, is no failure.
  if (outcome.status === 'rejected' && !(failure && isReaderGone(error))) throw error;
}

/** Runs a command, and turns how it ended into an exit status: 0 success, 1 failure, 2 wrong usage. */
export async function runCommand(name: string, command: () => Promise<unknown>): Promise<void> {
  // Messages that nobody can read any more are no reason to drop the work, or to skip clearing up.
  process.stderr.on('error', () => {});
  letGoOfClosedTerminals();
  let exit = exitOnceWritten;
  try {
    await withDrafts(() => withOutputChecked(command));
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else if (error instanceof Interruption) {
      process.exitCode = error.exitStatus;
      exit = () => process.exit();
    } else {
      const showStack = process.env.TERMLOOM_LOG_LEVEL === 'debug' && !(error instanceof TermloomError);
      const text = showStack && error instanceof Error ? error.stack : printable(messageOf(error));
      process.stderr.write(`${name}: ${text}\n`);
      process.exitCode = error instanceof UsageError ? 2 : 1;
    }
  }
  // A connection to a service that has gone away may never close, and must not keep the process.
  setTimeout(exit, LINGER_MILLISECONDS).unref();
}

import { createInterface } from 'node:readline/promises';
import { TermloomError } from '../../../core/errors.ts';
import { printable } from '../messages.ts';
import { clearStatus } from '../status-line.ts';
import { withApi } from './connect.ts';
import type { DeletionFlags } from './flags.ts';

async function answerTo(question: string): Promise<string> {
  clearStatus();
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<undefined>((resolve) => terminal.once('close', () => resolve(undefined)));
  const answer = await Promise.race([
    terminal.question(`${printable(question)} [y/N] `).catch(() => undefined),
    closed,
  ]);
  terminal.close();
  // Ctrl-C and Ctrl-D leave the cursor behind the question.
  if (answer === undefined) process.stderr.write('\n');
  return answer ?? '';
}

/**
 * Asks before something is deleted that cannot be made again, and throws unless the answer is yes. Nobody is asked
 * who could not see the question or answer it, and then `question` is not called.
 */
export async function confirmDeletion(
  { yes }: DeletionFlags,
  question: () => Promise<string>,
): Promise<void> {
  if (yes || !process.stdin.isTTY || !process.stderr.isTTY) return;
  if (!/^y(es)?$/i.test((await answerTo(await question())).trim()))
    throw new TermloomError('nothing was deleted');
}

/** Deletes what the API has at `path`. `question` gets it as it is stored. */
export function deleteStored<Stored>(
  path: string,
  flags: DeletionFlags,
  question: (stored: Stored) => string,
): Promise<void> {
  return withApi(flags, async (api) => {
    await confirmDeletion(flags, async () => question(await api.get<Stored>(path)));
    await api.delete(path);
  });
}

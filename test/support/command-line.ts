import { vi } from 'vitest';
import { commandsOf } from '../../services/cli/flags.ts';
import { createProgram } from '../../services/cli/program.ts';

/** As any shell splits a line whose only quotes are double. */
export const wordsOf = (line) => [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);

/** Takes a command line through all that comes before its work, in this process: `{ command, flags, said }`. */
export async function prepare(line) {
  const program = createProgram();
  const outcome = { said: '' };
  for (const command of commandsOf(program).filter(({ commands }) => commands.length === 0))
    command.action(() => Object.assign(outcome, { command, flags: command.opts() }));
  const stderr = vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
    outcome.said += text;
    return true;
  });
  try {
    await program.parseAsync(wordsOf(line), { from: 'user' });
    return outcome;
  } finally {
    stderr.mockRestore();
  }
}

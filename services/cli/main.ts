import { welcome } from './help/welcome.ts';
import { createProgram } from './program.ts';
import { runCommand } from './run.ts';

export const ended: Promise<void> = runCommand('termloom', async () => {
  if (process.argv.length > 2) await createProgram().parseAsync();
  else process.stdout.write(welcome());
});

import { welcome } from './help/welcome.ts';
import { runProgram } from './program.ts';
import { runCommand } from './run.ts';

export const ended: Promise<void> = runCommand('termloom', async () => {
  if (process.argv.length > 2) await runProgram(process.argv.slice(2));
  else process.stdout.write(welcome());
});

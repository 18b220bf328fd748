import { USUAL_LIMITS } from '../../workers/contract/limits.ts';
import { startThreadAhead } from '../../workers/runners/local/hosts.ts';
import { showStatus, WORKING } from './status-line.ts';

/** A guess, made before the arguments are parsed. A wrong one only costs time. */
function seemsToWorkHere([command, ...rest]: string[]): boolean {
  const isElsewhere = rest.some((word) => /^(?:-h$|--(?:help|corpus|server|termbase))/.test(word));
  return /^(?:extract|glossary|memory|check|align)$/.test(command) && rest.length > 0 && !isElsewhere;
}

async function main(args: string[]): Promise<void> {
  // Before any other code is loaded. A shell's start-up file runs `completion`.
  if (args.length > 0 && !args.some((word) => /^(?:-q|--quiet|completion)$/.test(word))) showStatus(WORKING);
  // Early, so that two cores load code side by side.
  if (seemsToWorkHere(args)) startThreadAhead(USUAL_LIMITS.taskMegabytes);
  const { runCommand } = await import('./run.ts');
  await runCommand('termloom', async () => {
    if (args.length > 0) await (await import('./program.ts')).runProgram(args);
    else process.stdout.write((await import('./help/welcome.ts')).welcome());
  });
}

export const ended: Promise<void> = main(process.argv.slice(2));

import { createProgram } from './program.ts';
import { runCommand } from './run.ts';

await runCommand('termloom', () => createProgram().parseAsync());

import { createProgram } from './program.ts';
import { runCommand } from './run.ts';

export const ended: Promise<void> = runCommand('termloom', () => createProgram().parseAsync());

import type { Command } from 'commander';
import { withExamples } from '../flags.ts';

export function addExamplesCommand(program: Command): void {
  const examples = program
    .command('examples')
    .description('copy the example files of the tutorial into a folder')
    .argument('[destination]', 'the folder; files that it has already stay as they are', 'termloom-examples')
    .action(async (destination) => (await import('./copy.ts')).copyExamples(destination));
  withExamples(examples, 'termloom examples', 'termloom examples practice');
}

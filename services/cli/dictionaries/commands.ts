import type { Command } from 'commander';
import { withExamples } from '../flags.ts';
import { addStoredDictionaryCommands } from './stored/commands.ts';

export function addDictionaryCommands(program: Command): void {
  const ptd = program
    .command('ptd')
    .description('work on translation dictionary files, as nat-ptd does')
    .argument('[arguments...]', 'a command of nat-ptd, with its options and files')
    .helpOption(false)
    .allowUnknownOption()
    .passThroughOptions()
    .action(async (args) => (await import('./files/run.ts')).runNatPtd('termloom ptd', args));
  withExamples(ptd, 'termloom ptd help', 'termloom ptd stats dictionaries/pt-en.dmp');

  addStoredDictionaryCommands(program);
}

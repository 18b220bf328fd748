import type { Command } from 'commander';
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
  ptd.addHelpText('after', '\n"termloom ptd help" lists the commands.');

  addStoredDictionaryCommands(program);
}

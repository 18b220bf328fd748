import { type Command, Option } from 'commander';
import { withStoredCorpusFlags, withWorkFlags } from '../client/flags.ts';
import { wholeNumber } from '../flags.ts';

function tuning(flags: string, description: string, most: number): Option {
  return new Option(flags, description).argParser(wholeNumber(1, most)).helpGroup('Aligning:');
}

export function withParallelTextFlags(command: Command): Command {
  withStoredCorpusFlags(command)
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .option('--sheet <name>', 'the sheet of a workbook (default: all)')
    .option('--source-column <name>', "a table's column of sources, by heading, number or letter")
    .option('--target-column <name>', 'its column of translations')
    .option('--approved', 'read only the translations that a person has approved')
    .addOption(
      new Option('--drafts', "read fuzzy matches and a machine's unconfirmed translations too").conflicts(
        'approved',
      ),
    )
    .addOption(tuning('--max-length <n>', 'skip pairs with more tokens on a side (default: 250)', 1000))
    .addOption(tuning('--rounds <n>', 'rounds of training over a large corpus (default: 1 or 2)', 10));
  return withWorkFlags(command);
}

export function parallelTextCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument(
      '[paths...]',
      'memories, XLIFF, catalogues, tables, files of strings by key, line-aligned files, or documents and their translations',
    )
    .option('--source <code>', "the source language, such as en (default: the file's)");
}

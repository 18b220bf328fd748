import { type Command, Option } from 'commander';
import { withWorkFlags } from '../client/flags.ts';
import { wholeNumber } from '../flags.ts';

export function withParallelTextFlags(command: Command): Command {
  command
    .option('--corpus <name>', 'use this stored corpus, adding the paths to it; without it nothing is kept')
    .option('--replace', 'a changed file takes the place of the stored one of its name')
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
    .option('--max-length <n>', 'skip pairs with more tokens on a side (default: 250)', wholeNumber(1, 1000))
    .option('--rounds <n>', 'rounds of training over a large corpus (default: 1 or 2)', wholeNumber(1, 10));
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

import { type Command, Option } from 'commander';
import { withWorkFlags } from '../client/flags.ts';
import { wholeNumber, withExamples, withFileRoles, withOutputFlags } from '../flags.ts';

function withParallelTextFlags(command: Command): Command {
  command
    .option('--corpus <name>', 'use this stored corpus, adding the paths to it; without it nothing is kept')
    .option('--replace', 'a changed file takes the place of the stored one of its name')
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .option('--sheet <name>', 'the sheet of a workbook (default: all)')
    .option('--max-length <n>', 'skip pairs with more tokens on a side (default: 250)', wholeNumber(1, 1000))
    .option('--rounds <n>', 'rounds of training over a large corpus (default: 1 or 2)', wholeNumber(1, 10));
  return withWorkFlags(command);
}

function parallelTextCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[paths...]', 'TMX, XLIFF, PO, a table, "source ||| target" lines, or two line-aligned files')
    .option('--source <code>', "the source language, such as en (default: the file's)")
    .option('--target <code>', 'the target language, such as pt or pt-BR');
}

export function addAlignmentCommands(program: Command): void {
  const glossary = parallelTextCommand(
    program,
    'glossary',
    'make a bilingual glossary from translation memories',
  )
    .addOption(
      new Option('--top <n>', 'the best n source terms (default: down to a cut-off)')
        .argParser(wholeNumber(1, 1_000_000))
        .conflicts('all'),
    )
    .option('--all', 'every term that has a translation')
    .option('--inconsistent', 'only the terms that are translated inconsistently')
    .option('--accepted', 'only what a person has accepted')
    .option(
      '--min-count <n>',
      'how often a term must occur with a translation (default: 2)',
      wholeNumber(1, 1_000_000),
    );
  withOutputFlags(glossary, 'table, tsv, omegat, csv, json, jsonl, xlsx, tbx, tbx2008 or skos');
  withParallelTextFlags(glossary).action(async (paths, flags) =>
    (await import('./glossary.ts')).glossary(paths, flags),
  );
  withExamples(
    glossary,
    'termloom glossary memory.tmx',
    'termloom glossary memories/ --source en --target pt-BR --out glossary.xlsx',
    'termloom glossary messages.po --inconsistent',
  );

  const align = parallelTextCommand(
    program,
    'align',
    'learn word links and two dictionaries from parallel text',
  )
    .option('-o, --out <folder>', 'write source-target.dmp and target-source.dmp there')
    .option(
      '--links <file>',
      'write a line of i-j links for each pair (default: standard output, if nothing else is kept)',
    )
    .option('--tokens <file>', 'write the tokens that the links count, as "source ||| target"')
    .option('--pretokenized', 'spaces already separate the tokens');
  withFileRoles(align, { outFiles: ['source-target.dmp', 'target-source.dmp'] });
  withParallelTextFlags(align).action(async (paths, flags) =>
    (await import('./align.ts')).align(paths, flags),
  );
  withExamples(
    align,
    'termloom align memory.tmx --out dictionaries/',
    'termloom align news.en news.fr --pretokenized --links news.links',
    'termloom align locale/ --source en --target pt --corpus software',
  );
}

import { type Command, Option } from 'commander';
import { CASE_MODES, type Matching } from '../../../core/lookup/matching.ts';
import { severalFiles } from '../flags.ts';

export interface ListFlags {
  terms?: string[];
  list?: string;
}

export interface TermFileFlags {
  lang?: string;
  column?: string;
  sheet?: string;
  encoding?: string;
}

export interface MatchingFlags {
  case?: Matching['case'];
  loose?: boolean;
  equivalences?: string[];
}

export function withListFlags(command: Command): Command {
  return command
    .option('--terms <file>', "terms as text, CSV, TSV, XLSX, JSON, TBX or YaTeA's XML", severalFiles)
    .addOption(new Option('--list <name>', 'a stored term list').conflicts('terms'));
}

export function withTermFileFlags(command: Command): Command {
  return command
    .option('--lang <code>', "the terms' language, which picks the side of a termbase and gives lemmas")
    .option('--column <name>', 'the column that holds the terms')
    .option('--sheet <name>', 'the sheet that holds the terms')
    .option('--encoding <name>', 'the encoding of the term file (default: detected)');
}

export function withEquivalenceFlags(command: Command): Command {
  return command
    .option('--loose', 'overlook accents, ligatures, spelt-out Greek letters and hyphens')
    .option(
      '--equivalences <file>',
      'spellings that may stand for one another, in lines such as "alpha ~ α"',
      severalFiles,
    );
}

export function withMatchingFlags(command: Command): Command {
  const mode = new Option('--case <mode>', 'auto, the default, ignores case except in acronyms');
  return withEquivalenceFlags(command.addOption(mode.choices(CASE_MODES)));
}

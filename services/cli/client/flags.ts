import { type Command, InvalidArgumentError } from 'commander';
import { wholeNumber } from '../flags.ts';

export interface ServerFlags {
  server?: string;
}

export interface DeletionFlags extends ServerFlags {
  yes?: boolean;
}

export interface WorkFlags extends ServerFlags {
  workers?: number;
  quiet?: boolean;
}

export interface CorpusFlags extends WorkFlags {
  corpus?: string;
  lang?: string;
  tagger?: string;
  replace?: boolean;
  encoding?: string;
  column?: string;
  sheet?: string;
  tagset?: string;
  allText?: boolean;
  /** No flag: the command's own word that our memories in a folder are to be read. */
  readsMemories?: boolean;
}

function serverUrl(value: string): string {
  if (/^https?:\/\//.test(value) && URL.canParse(value)) return value;
  throw new InvalidArgumentError('Give a URL such as http://localhost:8080.');
}

/** For a command that reads or changes stored data: pass its flags to `withApi`. */
export function withServerFlag(command: Command): Command {
  return command.option(
    '--server <url>',
    'use a running server, with the token in TERMLOOM_TOKEN',
    serverUrl,
  );
}

/** For a command that deletes what cannot be made again: pass its flags to `confirmDeletion`. */
export function withYesFlag(command: Command): Command {
  return command.option('-y, --yes', 'do not ask first (a script is never asked)');
}

/** For a command that runs jobs: pass its flags to `withWorkers`. */
export function withWorkFlags(command: Command): Command {
  return withServerFlag(command)
    .option(
      '--workers <n>',
      'how many tasks to run here at once (default: one per core)',
      wholeNumber(1, 256),
    )
    .option('-q, --quiet', 'show no progress or summary');
}

export function withStoredCorpusFlags(command: Command): Command {
  return command
    .option('--corpus <name>', 'use this stored corpus, adding the paths to it; without it nothing is kept')
    .option('--replace', 'a changed file takes the place of the stored one of its name');
}

/** For a command that takes `[paths...]`, `--corpus` or both: pass them to `withCorpus`. */
export function withCorpusFlags(command: Command, { language = true } = {}): Command {
  if (language) {
    command
      .option('--lang <code>', 'the language, such as en or pt (default: detected)')
      .option('--tagger <file>', 'tag raw text with this model, from "tagger train"');
  }
  withStoredCorpusFlags(command)
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .option('--column <name>', 'the column or field that holds the text of a table or of JSON Lines')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--all-text', 'take reference lists, menus and code as prose')
    .option('--tagset <name>', 'the tagset of tagged input (default: detected)');
  return withWorkFlags(command);
}

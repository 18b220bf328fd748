import { type Command, InvalidArgumentError } from 'commander';
import { withCorpusFlags, withServerFlag, withWorkFlags, withYesFlag } from '../client/flags.ts';
import {
  caseFlag,
  IDF_TYPE_FLAG,
  severalFiles,
  wholeNumber,
  withExamples,
  withOutputFlags,
} from '../flags.ts';

export function days(value: string): number {
  if (/^\d+(\.\d+)?$/.test(value) && Number(value) <= 36_500) return Number(value);
  throw new InvalidArgumentError('Give a number of days from 0 to 36500.');
}

function withSettings(command: Command, { documents = true } = {}): Command {
  if (documents)
    command.option('--documents <n>', 'the number of documents that frequencies are out of', wholeNumber(1));
  return command
    .option(...IDF_TYPE_FLAG)
    .option('--expires-in <days>', 'the age at which a value is stale (at first 365)', days);
}

export function addDfCommands(program: Command): void {
  const load = () => import('./sources.ts');
  const df = program.command('df').description('manage and query sources of document frequencies');
  withExamples(
    df,
    'termloom df build heating corpus',
    'termloom df import general general.csv --documents 1000000',
    'termloom df create blank --documents 5000',
    'termloom df list',
    'termloom df show general',
    'termloom df get general heat pump',
    'termloom df set general --expires-in 90',
    'termloom df export general --out values.csv',
    'termloom df purge general --days 365 --dry-run',
    'termloom df delete blank',
  );

  withOutputFlags(withServerFlag(df.command('list', { isDefault: true })))
    .description('list sources')
    .action(async (flags) => (await load()).listSources(flags));
  withOutputFlags(withServerFlag(df.command('show <source>')))
    .description("show a source's settings, and count its values")
    .action(async (name, flags) => (await load()).showSource(name, flags));
  withOutputFlags(withServerFlag(df.command('get <source> [words...]')))
    .description('give the DF and IDF of words or phrases')
    .option('--words <file>', 'look up each word of a list too', severalFiles)
    .option(...IDF_TYPE_FLAG)
    .option('--no-fetch', 'use stored values only')
    .action(async (name, words, flags) => (await load()).getFrequencies(name, words, flags));
  withCorpusFlags(withSettings(df.command('build <source> [paths...]'), { documents: false }))
    .description('make a source that follows a stored corpus, or a snapshot of files')
    .option('--snapshot', 'copy the frequencies, so that they outlive the corpus')
    .action(async (name, paths, flags) => (await load()).buildSource(name, paths, flags));
  withWorkFlags(withSettings(df.command('import <source> <file>')))
    .description("add the values of a table or of WebIDF's Storable file to a new or existing source")
    .addOption(caseFlag('whether case counts in a new source (default: exact)'))
    .option('--replace', 'drop the values that the source had')
    .option('--column <name>', 'the heading or number of the column of words')
    .option('--df-column <name>', 'the heading or number of the column of frequencies')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the encoding of the file (default: detected)')
    .action(async (name, file, flags) => (await load()).importValues(name, file, flags));
  withOutputFlags(withServerFlag(df.command('export <source>')))
    .description('write the values that a source stores')
    .action(async (name, flags) => (await load()).exportValues(name, flags));
  withServerFlag(withSettings(df.command('create <source>')))
    .description('make an empty source, to be filled by fetching')
    .option('--fetcher <name>', 'a fetcher in the file that TERMLOOM_DF_FETCHERS names')
    .addOption(caseFlag('whether case counts (default: exact)'))
    .action(async (name, flags) => (await load()).createSource(name, flags));
  withServerFlag(withSettings(df.command('set <source>')))
    .description("change a source's settings")
    .option('--fetcher <name>', 'fetch missing and expired values with this fetcher')
    .option('--no-fetcher', 'stop fetching')
    .action(async (name, flags) => (await load()).changeSource(name, flags));
  withWorkFlags(withYesFlag(df.command('purge <source>')))
    .description('remove old values now')
    .requiredOption('--days <days>', 'remove values at least this old; 0 removes all', days)
    .option('--dry-run', 'only count them')
    .action(async (name, flags) => (await load()).purgeSource(name, flags));
  withServerFlag(withYesFlag(df.command('delete <source>')))
    .description('delete a source, with its values and schedules')
    .action(async (name, flags) => (await load()).deleteSource(name, flags));
}

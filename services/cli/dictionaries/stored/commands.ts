import { type Command, InvalidArgumentError } from 'commander';
import { PTD_FORMATS } from '../../../../formats/dictionaries/formats.ts';
import { withServerFlag, withWorkFlags, withYesFlag } from '../../client/flags.ts';
import { severalFiles, wholeNumber, withExamples, withOutputFlags } from '../../flags.ts';

const loadManage = () => import('./manage.ts');
const loadJobs = () => import('./jobs.ts');

function probability(value: string): number {
  if (value.trim() !== '' && Number(value) >= 0 && Number(value) <= 1) return Number(value);
  throw new InvalidArgumentError('Give a probability from 0 to 1, such as 0.25.');
}

export function addStoredDictionaryCommands(program: Command): void {
  const dictionaries = program
    .command('dictionaries')
    .description('store, search and combine translation dictionaries');
  withExamples(
    dictionaries,
    'termloom dictionaries import dictionaries/pt-en.dmp --source pt --target en',
    'termloom dictionaries import dictionaries/en-fr.dmp --source en --target fr',
    'termloom dictionaries list',
    'termloom dictionaries stats pt-en',
    'termloom dictionaries lookup pt-en rede',
    'termloom dictionaries export pt-en --out pt-en.tsv',
    'termloom dictionaries compose pt-en en-fr --name pt-fr',
    'termloom dictionaries filter pt-en --min-frequency 50 --name common',
    'termloom dictionaries add pt-en common --name sum',
    'termloom dictionaries intersect pt-en common --name shared',
    'termloom dictionaries subtract pt-en common --name rare',
    'termloom dictionaries restrict pt-en common --name kept',
    'termloom dictionaries lowercase pt-en --name lower',
    'termloom dictionaries reprob pt-en --name scaled',
    'termloom dictionaries grep pt-en --pattern "^p" --name p-words',
    'termloom dictionaries compare pt-en common',
    'termloom dictionaries ucts guides.en-fr guides.fr-en --min-frequency 2',
    'termloom dictionaries bws guides.en-fr guides.fr-en --min-frequency 2',
    'termloom dictionaries delete sum',
  );
  addHousekeeping(dictionaries.commandsGroup('Storing and searching:'));
  addOperations(dictionaries.commandsGroup('Making a new dictionary:'));
  addReports(dictionaries.commandsGroup('Reports on two dictionaries:'));
}

function addHousekeeping(dictionaries: Command): void {
  withOutputFlags(withServerFlag(dictionaries.command('list', { isDefault: true })))
    .description('list dictionaries')
    .action(async (flags) => (await loadManage()).listDictionaries(flags));
  withServerFlag(dictionaries.command('stats <name>'))
    .description("show a dictionary's statistics")
    .action(async (name, flags) => (await loadManage()).showStatistics(name, flags));
  const importing = dictionaries
    .command('import <file>')
    .description('store a dump, JSON or SQLite file')
    .requiredOption('--source <code>', 'the language of the headwords')
    .requiredOption('--target <code>', 'the language of the translations')
    .option('--name <name>', "what to call it (default: the file's name)")
    .option('--replace', 'take the place of a dictionary of that name')
    .option('--variable <name>', 'which dictionary of a file that holds several (default: the last)')
    .option('--encoding <name>', 'the encoding of the file (default: UTF-8, or else Latin-1)');
  withWorkFlags(importing).action(async (file, flags) => (await loadJobs()).importDictionary(file, flags));
  withOutputFlags(withServerFlag(dictionaries.command('export <name>')), [...PTD_FORMATS, 'stardict'])
    .description('write a dictionary to a file')
    .option('--min-probability <p>', 'for tsv (default: 0.5) and stardict (default: 0.4)', probability)
    .action(async (name, flags) => (await loadManage()).exportDictionary(name, flags));
  withOutputFlags(withServerFlag(dictionaries.command('lookup <name> <words...>')))
    .description('translate words, whatever their case and accents')
    .option('--prefix', 'find the headwords that start with each word')
    .option('--top <n>', 'the most headwords for each word', wholeNumber(1), 20)
    .action(async (name, words, flags) => (await loadManage()).lookUp(name, words, flags));
  withServerFlag(withYesFlag(dictionaries.command('delete <name>')))
    .description('delete a dictionary')
    .action(async (name, flags) => (await loadManage()).deleteDictionary(name, flags));
}

function addOperations(dictionaries: Command): void {
  const operation = (usage: string, description: string): Command => {
    const command = dictionaries
      .command(usage)
      .description(description)
      .requiredOption('--name <name>', 'what to call the result')
      .option('--replace', 'take the place of a dictionary of that name');
    return withWorkFlags(command).action(async () =>
      (await loadJobs()).runOperation(command.name(), command.args, command.opts()),
    );
  };
  operation('add <first> <others...>', 'merge dictionaries of the same direction');
  operation('intersect <first> <others...>', 'keep what dictionaries share');
  operation('compose <first> <others...>', 'chain dictionaries through their pivot languages').option(
    '--no-through-empty-word',
    'do not take "(none)" for a pivot',
  );
  operation(
    'filter <dictionary> [opposite]',
    'drop noise and, given the opposite direction, pairs that it lacks',
  )
    .option('--min-frequency <n>', 'the least frequency of a headword (default: 2)', wholeNumber(0))
    .option('--min-probability <p>', 'the least probability of a translation (default: 0.01)', probability)
    .option('--keep-numbers', 'keep numbers')
    .option('--keep-symbols', 'keep words with digits or punctuation')
    .option('--keep-empty-word', 'keep "(none)"');
  operation('lowercase <dictionary>', 'merge words that differ in case');
  operation('reprob <dictionary>', "scale each entry's probabilities to sum to 1").option(
    '--min-mass <p>',
    'drop entries that sum to this or less (default: 0.1)',
    probability,
  );
  operation('grep <dictionary>', 'keep the headwords that match a regular expression').requiredOption(
    '--pattern <expression>',
    'the regular expression',
  );
  for (const [name, verb] of [
    ['subtract', 'drop'],
    ['restrict', 'keep only'],
  ]) {
    operation(
      `${name} <dictionary> [others...]`,
      `${verb} the headwords of other dictionaries or of a list`,
    ).option('--words <file>', 'a list of words', severalFiles);
  }
}

function addReports(dictionaries: Command): void {
  withWorkFlags(dictionaries.command('compare <first> <second>'))
    .description('show how far two dictionaries agree')
    .action(async (first, second, flags) => (await loadJobs()).compareDictionaries([first, second], flags));
  withOutputFlags(withWorkFlags(dictionaries.command('ucts <forward> <backward>')))
    .description('list the words that name one concept')
    .option('--min-frequency <n>', 'the least frequency of either word (default: 10)', wholeNumber(0))
    .option('--max-frequency <n>', 'the greatest frequency of either word (default: 100)', wholeNumber(0))
    .option('--min-probability <p>', 'the least probability of a translation (default: 0.2)', probability)
    .option(
      '--min-inverse-probability <p>',
      'the least probability of the way back (default: 0.8)',
      probability,
    )
    .action(async (forward, backward, flags) =>
      (await loadJobs()).listPairs('ucts', [forward, backward], flags),
    );
  withOutputFlags(withWorkFlags(dictionaries.command('bws <forward> <backward>')))
    .description('list the probable word pairs of both directions')
    .option('--min-frequency <n>', 'the least frequency of the headword (default: 10)', wholeNumber(0))
    .option('--min-probability <p>', 'the least probability (default: 0.4)', probability)
    .action(async (forward, backward, flags) =>
      (await loadJobs()).listPairs('bws', [forward, backward], flags),
    );
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseSearchOptions, SEARCH_OPTION_NAMES } from '../../../core/lookup/search-options.ts';
import { withServerFlag, withWorkFlags, withYesFlag } from '../client/flags.ts';
import { byFlag, caseFlag, suggesting, wholeNumber, withExamples, withOutputFlags } from '../flags.ts';
import { withEquivalenceFlags, withListFlags, withMatchingFlags, withTermFileFlags } from './flags.ts';

function searchOptions(names: string): string {
  if (parseSearchOptions(names) !== undefined) return names;
  throw new InvalidArgumentError(`Choose from ${SEARCH_OPTION_NAMES.join(', ')}.`);
}

function withQueryFlags(command: Command): Command {
  return withOutputFlags(withServerFlag(withTermFileFlags(withListFlags(command))));
}

function addQueries(lookup: Command): void {
  const search = lookup
    .command('search', { isDefault: true })
    .description('find the terms that match queries (the default)')
    .argument('<queries...>', 'what to look for; - reads a query a line from standard input')
    .addOption(
      suggesting(
        new Option('--match <options>', `any of ${SEARCH_OPTION_NAMES.join(', ')}, between commas`),
        SEARCH_OPTION_NAMES,
      )
        .argParser(searchOptions)
        .default('full'),
    )
    .addOption(caseFlag('ignore is the same as adding ci-all to --match (default: exact)'))
    .option('--top <n>', 'the most solutions for each query (default: all)', wholeNumber(1, 1_000_000));
  withQueryFlags(withEquivalenceFlags(search)).action(async (queries, flags) =>
    (await import('./search.ts')).searchList(queries, flags),
  );

  const complete = lookup
    .command('complete <prefix>')
    .description('list the terms that begin so, whatever their case, accents and hyphens')
    .option('--top <n>', 'the most terms', wholeNumber(1, 5000), 10);
  withQueryFlags(complete).action(async (prefix, flags) =>
    (await import('./search.ts')).completeTerm(prefix, flags),
  );

  const mark = lookup
    .command('mark')
    .description("find a list's terms in documents")
    .argument('<paths...>', 'files, folders or archives; - is standard input')
    .addOption(byFlag('lemma also finds inflected forms', 'form'))
    .option('--nested', 'also the terms that lie within or overlap a longer one');
  withQueryFlags(withMatchingFlags(mark)).action(async (paths, flags) =>
    (await import('./mark.ts')).markDocuments(paths, flags),
  );
}

function addHousekeeping(lookup: Command): void {
  const load = () => import('./stored-lists.ts');
  const add = lookup
    .command('add <name> <file>')
    .description('store a term list')
    .option('--replace', 'take the place of a list of that name');
  withWorkFlags(withMatchingFlags(withTermFileFlags(add))).action(async (name, path, flags) =>
    (await load()).addList(name, path, flags),
  );
  withOutputFlags(withServerFlag(lookup.command('lists')))
    .description('list the stored term lists')
    .action(async (flags) => (await load()).showLists(flags));
  withServerFlag(withYesFlag(lookup.command('delete <name>')))
    .description('delete a stored term list')
    .action(async (name, flags) => (await load()).deleteList(name, flags));
  withTermFileFlags(lookup.command('save <file>'))
    .description("save a list's tree, which --terms opens without building it again")
    .requiredOption('-o, --out <file>', 'where to save it')
    .action(async (path, flags) => (await import('./term-files.ts')).saveIndex(path, flags));
}

export function addLookupCommand(program: Command): void {
  const lookup = program
    .command('lookup')
    .description('search term lists, and mark their terms in documents');
  addQueries(lookup);
  addHousekeeping(lookup);
  withExamples(
    lookup,
    'termloom lookup search pump --match contains --terms terms.txt',
    'termloom lookup mark corpus --terms terms.txt --by lemma',
    'termloom lookup add heating terms.txt --lang en',
    'termloom lookup lists',
    'termloom lookup complete hea --list heating',
    'termloom lookup save terms.txt --out terms.tree',
    'termloom lookup delete heating',
  );
}

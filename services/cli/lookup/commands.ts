import type { Command } from 'commander';
import { YATEA_FORMATS } from '../../../formats/terms/yatea/formats.ts';
import { withCorpusFlags } from '../client/flags.ts';
import {
  byFlag,
  formatFlag,
  RAW_FLAG,
  severalFiles,
  wholeNumber,
  withExamples,
  withFileRoles,
  withOutputFlags,
} from '../flags.ts';
import { withListFlags, withMatchingFlags } from './flags.ts';
import { addLookupCommand } from './lookup-commands.ts';

function addFilterCommand(program: Command): void {
  const filter = program
    .command('filter')
    .description("dismiss the term candidates in YaTeA's XML that CLEAN rules match")
    .argument('<file>', "YaTeA's XML; - is standard input")
    .requiredOption('--rules <file>', 'rules such as CLEAN=FORM::/^[0-9]/, one a line', severalFiles)
    .option('-o, --out <file>', 'write the XML to a file, which may be the one read')
    .option('--rules-log <file>', 'write which rule rejected what')
    .option(...RAW_FLAG)
    .option('--remove', 'leave rejected candidates out, instead of marking them DISMISSED')
    .option('--encoding <name>', 'the encoding of the XML (default: detected)')
    .option('-q, --quiet', 'show no summary')
    .action(async (path, flags) => (await import('./filter.ts')).filter(path, flags));
  withFileRoles(filter, { editsInPlace: true });
  withExamples(
    filter,
    'termloom extract corpus --out candidates.xml',
    'termloom filter candidates.xml --rules clean.conf --out filtered.xml',
    'termloom filter candidates.xml --rules clean.conf --remove --rules-log rejected.tsv --out kept.xml',
  );
}

function addYateaCommand(program: Command): void {
  const yatea = program
    .command('yatea')
    .description("turn YaTeA's XML into one of its term lists")
    .argument('<file>', "YaTeA's XML; - is standard input")
    .addOption(formatFlag(YATEA_FORMATS).default('yatea-list'))
    .option('-o, --out <file>', 'write to a file')
    .option('--encoding <name>', 'the encoding of the XML (default: detected)')
    .action(async (path, flags) => (await import('./convert-yatea.ts')).convertYatea(path, flags));
  withExamples(
    yatea,
    'termloom extract corpus --out candidates.xml',
    'termloom yatea candidates.xml',
    'termloom yatea candidates.xml --format yatea-parsed',
  );
}

function addAdequacyCommand(program: Command): void {
  const adequacy = program
    .command('adequacy')
    .description('measure how well a term list fits a corpus')
    .argument('[paths...]', 'files, folders or archives; - is standard input');
  withMatchingFlags(withListFlags(adequacy))
    .option('--terms-column <name>', 'the column that holds the terms')
    .option('--terms-sheet <name>', 'the sheet that holds the terms')
    .addOption(byFlag('lemma also finds inflected forms', 'lemma'))
    .option(
      '--top <n>',
      'how many terms that the list lacks to report (default: 100)',
      wholeNumber(0, 100_000),
    );
  withOutputFlags(withCorpusFlags(adequacy))
    .optionsGroup('In the place of a corpus, lists with an entry a line:')
    .option('--words <file>', 'every word of the corpus')
    .option('--useful-part <file>', 'every occurrence of a term')
    .option('--decomposed <file>', 'the words of those occurrences (default: split from them)');
  adequacy.action(async (paths, flags) => (await import('./adequacy.ts')).adequacy(paths, flags));
  withExamples(
    adequacy,
    'termloom adequacy corpus --terms terms.txt',
    'termloom adequacy corpus --terms client.tbx --by form --out adequacy.xlsx',
  );
}

export function addTermListCommands(program: Command): void {
  addAdequacyCommand(program);
  addLookupCommand(program);
  addFilterCommand(program);
  addYateaCommand(program);
}

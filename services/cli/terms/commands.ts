import { type Command, Option } from 'commander';
import { RANKER_NAMES } from '../../../core/weighting/ranker-names.ts';
import { withCorpusFlags } from '../client/flags.ts';
import { repeated, severalFiles, wholeNumber, withExamples, withOutputFlags } from '../flags.ts';

export function addExtractCommand(program: Command): void {
  const count = wholeNumber(1, 2 ** 31 - 1);
  const extract = program
    .command('extract')
    .description('find and rank the terms of documents')
    .argument('[paths...]', 'files, folders or archives; - is standard input');

  withCorpusFlags(extract.optionsGroup('Input and workers:'));
  extract
    .optionsGroup('Candidates and filters:')
    .option(
      '--known <file>',
      'terms known beforehand, which are always candidates and guide bracketing',
      severalFiles,
    )
    .option(
      '--pattern <pattern>',
      "a candidate pattern in place of the built-in ones, such as 'ADJ* NOUN+'",
      repeated,
    )
    .option('--patterns <file>', 'the same from a file, one a line or as XML', severalFiles)
    .option('--rules <file>', 'CLEAN rules that reject candidates', severalFiles)
    .option('--rules-log <file>', 'write which rule rejected what')
    .option('--stop-list <file>', 'terms to leave out', severalFiles)
    .option('--no-names', 'leave out the names of people, places and bodies')
    .option('--min-frequency <n>', 'leave out rarer terms', count)
    .option('--max-frequency <n>', 'leave out commoner terms', count)
    .option('--min-words <n>', 'leave out shorter terms', count)
    .option('--max-words <n>', 'leave out longer terms', count)
    .option('--max-candidates <n>', 'with more than this, the rarest are not ranked (default: 100000)', count)
    .optionsGroup('Ranking:')
    .option('--ranker <name|file>', `${RANKER_NAMES.join(', ')}, or a file from "ranker train"`)
    .option('--reference <corpus>', 'take this stored corpus as general language')
    .addOption(
      new Option('--df-source <name>', 'take this DF source as general language').conflicts('reference'),
    )
    .optionsGroup('Output:')
    .option('--top <n>', 'the best n terms (default: down to the automatic cut-off)', count)
    .addOption(new Option('--all', 'every ranked term').conflicts('top'))
    .addOption(new Option('--accepted', 'only the terms that a person accepted').conflicts('all'))
    .option('--forms', 'a row per lower-cased form, not per term with its variants')
    .option('--explain', "add each measure's value, and the parts of the score");
  withOutputFlags(
    extract,
    'table, tsv, csv, json, jsonl, xlsx, tbx, tbx2008, skos, yatea or a yatea- list',
  ).action(async (paths, flags) => (await import('./extract.ts')).extract(paths, flags));
  withExamples(
    extract,
    'termloom extract examples/corpus',
    'termloom extract manual.pdf notes/ --lang de --top 200 --out terms.xlsx',
    'termloom extract new/ --corpus manuals      add to a stored corpus, and rank all of it',
  );
}

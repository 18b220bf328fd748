import { type Command, Option } from 'commander';
import { withCorpusFlags } from '../client/flags.ts';
import { withExamples, withOutputFlags } from '../flags.ts';
import { count, withTermFlags } from './flags.ts';

export function addExtractCommand(program: Command): void {
  const extract = program
    .command('extract')
    .description('find and rank the terms of documents')
    .argument('[paths...]', 'files, folders or archives; - is standard input');

  withCorpusFlags(extract.optionsGroup('Input and workers:'));
  withTermFlags(extract, { maxCandidates: 100_000, minFrequency: 'leave out rarer terms' })
    .optionsGroup('Output:')
    .option('--top <n>', 'the best n terms (default: down to the automatic cut-off)', count)
    .addOption(new Option('--all', 'every ranked term').conflicts('top'))
    .addOption(new Option('--accepted', 'only the terms that a person accepted').conflicts('all'))
    .option('--explain', "add each measure's value, and the parts of the score");
  withOutputFlags(
    extract,
    'table, tsv, csv, json, jsonl, xlsx, tbx, tbx2008, skos, yatea or a yatea- list',
  ).action(async (paths, flags) => (await import('./extract.ts')).extract(paths, flags));
  withExamples(
    extract,
    'termloom extract examples/corpus',
    'termloom extract manual.pdf notes/ --lang de --top 200 --out terms.xlsx',
    'termloom extract manual.pdf --termbase client.tbx --new',
    'termloom extract new/ --corpus manuals      add to a stored corpus, and rank all of it',
  );
}

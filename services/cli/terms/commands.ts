import { type Command, Option } from 'commander';
import { ENTRY_FORMATS, ROW_FORMATS } from '../../../formats/exports/formats.ts';
import { YATEA_FORMATS } from '../../../formats/terms/yatea/formats.ts';
import { withCorpusFlags } from '../client/flags.ts';
import { withExamples, withOutputFlags } from '../flags.ts';
import { count, withTermFlags } from './flags.ts';

export function addExtractCommand(program: Command): void {
  const extract = program
    .command('extract')
    .description('find and rank the terms of documents')
    .argument('[paths...]', 'files, folders or archives; - is standard input');

  withOutputFlags(extract, [...ROW_FORMATS, ...ENTRY_FORMATS, ...YATEA_FORMATS])
    .option('--top <n>', 'the best n terms (default: down to the automatic cut-off)', count)
    .addOption(new Option('--all', 'every ranked term').conflicts('top'))
    .addOption(new Option('--accepted', 'only the terms that a person accepted').conflicts('all'));
  withTermFlags(withCorpusFlags(extract), { minFrequency: 'leave out rarer terms' })
    .option('--explain', "add each measure's value, and the parts of the score")
    .action(async (paths, flags) => (await import('./extract.ts')).extract(paths, flags));
  withExamples(
    extract,
    'termloom extract corpus',
    'termloom extract corpus --lang en --top 200 --out terms.xlsx',
    'termloom extract corpus --termbase client.tbx --new',
    'termloom extract corpus --corpus manuals',
  );
}

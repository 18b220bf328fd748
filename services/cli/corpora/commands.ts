import type { Command } from 'commander';
import { withCorpusFlags, withServerFlag, withWorkFlags, withYesFlag } from '../client/flags.ts';
import { wholeNumber, withExamples, withOutputFlags } from '../flags.ts';

export function addCorpusCommands(program: Command): void {
  const index = program
    .command('index')
    .description('add documents to a stored corpus, tag them and count n-grams')
    .argument('[paths...]', 'files, folders or archives; - is standard input')
    .option('--max-words <n>', 'the longest n-gram to index (default: 4)', wholeNumber(1, 8))
    .option(
      '--min-frequency <n>',
      'how often a longer n-gram must occur (default: 2)',
      wholeNumber(1, 1_000_000),
    );
  withCorpusFlags(index).action(async (paths, flags) =>
    (await import('./index-documents.ts')).indexDocuments(paths, flags),
  );
  withExamples(
    index,
    'termloom index corpus --corpus manuals',
    'termloom index service.en.txt --corpus manuals --max-words 6',
  );

  const load = () => import('./manage.ts');
  const corpora = program.command('corpora').description('list, inspect, back up and delete stored corpora');
  withExamples(
    corpora,
    'termloom corpora list',
    'termloom corpora show manuals',
    'termloom corpora export manuals --out manuals.zip',
    'termloom corpora import manuals.zip --name copy',
    'termloom corpora remove copy service.en.txt',
    'termloom corpora delete copy',
  );
  withOutputFlags(withServerFlag(corpora.command('list', { isDefault: true })))
    .description('list corpora')
    .action(async (flags) => (await load()).listCorpora(flags));
  withOutputFlags(withServerFlag(corpora.command('show <name>')))
    .description("list a corpus's documents")
    .action(async (name, flags) => (await load()).showCorpus(name, flags));
  withServerFlag(withYesFlag(corpora.command('remove <name> <documents...>')))
    .description('take documents, by name or id, out of a corpus')
    .action(async (name, documents, flags) => (await load()).removeDocuments(name, documents, flags));
  withServerFlag(corpora.command('export <name>'))
    .description('write a corpus with its decisions to a zip, as a backup or to move it')
    .option('-o, --out <file>', 'the file to write')
    .action(async (name, flags) => (await import('./backup.ts')).exportCorpus(name, flags));
  withWorkFlags(corpora.command('import <file>'))
    .description('create a corpus from such a zip, and rebuild its results')
    .option('--name <name>', 'what to call it (default: the name that it had)')
    .action(async (path, flags) => (await import('./backup.ts')).importCorpus(path, flags));
  withServerFlag(withYesFlag(corpora.command('delete <name>')))
    .description('delete a corpus, with its results and decisions')
    .action(async (name, flags) => (await load()).deleteCorpus(name, flags));
}

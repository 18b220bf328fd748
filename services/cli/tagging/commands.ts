import type { Command } from 'commander';
import { withCorpusFlags } from '../client/flags.ts';
import { repeated, wholeNumber, withExamples, withOutputFlags } from '../flags.ts';

export function addTaggingCommands(program: Command): void {
  const tag = program
    .command('tag')
    .description('split, tag and lemmatise documents, and write them as CoNLL-U')
    .argument('[paths...]', 'files, folders or archives; - is standard input')
    .option('--retag', 'keep the words of tagged input, and replace its lemmas and tags')
    .action(async (paths, flags) =>
      flags.corpus === undefined && flags.server === undefined
        ? (await import('./tag.ts')).tag(paths, flags)
        : (await import('./tag-corpus.ts')).tagCorpus(paths, flags),
    );
  withOutputFlags(withCorpusFlags(tag), ['conllu', 'naf']);
  withExamples(
    tag,
    'termloom tag corpus --lang en --out corpus.conllu',
    'echo Les pales tournent. | termloom tag - --lang fr',
  );

  const languages = program
    .command('languages')
    .description('list the languages that have a tagger, with what each has and its measured accuracy')
    .action(async (flags) => (await import('./languages.ts')).listLanguages(flags));
  withExamples(withOutputFlags(languages), 'termloom languages', 'termloom languages --format json');

  const tagger = program.command('tagger').description('make taggers for other languages and domains');
  tagger
    .command('train')
    .description('train a tagger and lemmatiser on CoNLL-U treebanks')
    .argument('<paths...>', 'CoNLL-U files, compressed or not, or folders of them')
    .requiredOption('--lang <code>', 'the language, which decides how text is split into words')
    .requiredOption('-o, --out <file>', 'where to write the model')
    .option(
      '--test <file>',
      'a treebank to score the model on, and not to train on; may be repeated',
      repeated,
    )
    .option('--rounds <n>', 'passes over the treebanks (default: 12)', wholeNumber(1, 100))
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .action(async (paths, flags) => (await import('./train.ts')).train(paths, flags));
  withExamples(
    tagger,
    'termloom tag corpus --out corpus.conllu',
    'termloom tagger train corpus.conllu --lang en --out own.tagger',
    'termloom extract corpus --tagger own.tagger',
  );
}

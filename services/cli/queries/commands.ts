import { type Command, Option } from 'commander';
import { MAX_LENGTH, TAG_MATCHES } from '../../../core/patterns/pattern.ts';
import { ROW_FORMATS } from '../../../formats/exports/formats.ts';
import { withCorpusFlags } from '../client/flags.ts';
import {
  byFlag,
  caseFlag,
  IDF_TYPE_FLAG,
  repeated,
  severalFiles,
  wholeNumber,
  withExamples,
  withOutputFlags,
} from '../flags.ts';

export function addQueryCommands(program: Command): void {
  addPatterns(program);
  addNgrams(program);
  addConcordance(program);
  addTfIdf(program);
}

function corpusCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[paths...]', 'files, folders or archives; - is standard input');
}

function addPatterns(program: Command): void {
  const command = corpusCommand(
    program,
    'patterns',
    'count the phrases that match patterns of words, lemmas and tags',
  )
    .option('-e, --pattern <pattern>', 'a one-line pattern; may be given several times', repeated)
    .option('-p, --patterns <file>', 'pattern XML, or one-line patterns', severalFiles)
    .addOption(
      new Option('--tag-match <how>', 'how pattern XML compares tags (default: initial)').choices(
        TAG_MATCHES,
      ),
    )
    .option('--no-nested', 'leave out nested and overlapping matches')
    .option(
      '--max-words <n>',
      'the tokens at which repetition stops (default: 8)',
      wholeNumber(1, MAX_LENGTH),
    )
    .addOption(byFlag('what matches are counted by', 'form'))
    .option('--min-frequency <n>', 'leave out rarer matches', wholeNumber(1))
    .option('--top <n>', 'only the commonest', wholeNumber(1));
  withOutputFlags(withCorpusFlags(command), ['txt', ...ROW_FORMATS]).action(async (paths, flags) =>
    (await import('./patterns.ts')).countPatterns(paths, flags),
  );
  withExamples(
    command,
    'termloom patterns corpus -e "ADJ* NOUN+ of DET? NOUN" --top 20',
    'termloom patterns corpus -e "[lemma=heat|cool] (ADJ|NOUN)+" --no-nested --by lemma',
  );
}

function addNgrams(program: Command): void {
  const command = corpusCommand(
    program,
    'ngrams',
    'list n-grams, or look phrases up, with their frequency and DF',
  )
    .option('-e, --phrase <text>', 'count this phrase exactly; may be given several times', repeated)
    .option('--phrases <file>', 'count each phrase of a list', severalFiles)
    .option('-n, --length <n>', 'list only n-grams of this many tokens', wholeNumber(1, 8))
    .option('--prefix <text>', 'list only n-grams that start so')
    .option('--min-frequency <n>', 'list only n-grams this frequent', wholeNumber(1, 1_000_000))
    .addOption(new Option('--top <n>', 'how many to list').argParser(wholeNumber(1)).default(100))
    .addOption(new Option('--all', 'list all').conflicts('top'));
  withOutputFlags(withCorpusFlags(command)).action(async (paths, flags) =>
    (await import('./ngrams.ts')).showNgrams(paths, flags),
  );
  withExamples(
    command,
    'termloom ngrams corpus -n 3 --top 20',
    'termloom ngrams corpus -e "heat pump" -e compressor',
  );
}

function addConcordance(program: Command): void {
  const command = corpusCommand(program, 'concordance', 'show a phrase or a pattern in its contexts')
    .option('-e, --phrase <text>', 'the words to find, in any case')
    .addOption(new Option('--pattern <pattern>', 'a one-line pattern to find').conflicts('phrase'))
    .option('--width <n>', 'tokens of context on each side (default: 8)', wholeNumber(0, 100))
    .option('--top <n>', 'only the first lines', wholeNumber(1));
  withOutputFlags(withCorpusFlags(command)).action(async (paths, flags) =>
    (await import('./concordance.ts')).showConcordance(paths, flags),
  );
  withExamples(
    command,
    'termloom concordance corpus -e "heat pump"',
    'termloom concordance corpus --pattern "ADJ [lemma=unit]" --out contexts.xlsx',
  );
}

function addTfIdf(program: Command): void {
  const segmenters = ['words', 'lemmas', 'space', 'letters'];
  const command = corpusCommand(program, 'tfidf', "find each document's keywords by TF-IDF")
    .addOption(new Option('--segmenter <name>', 'what is counted (default: words)').choices(segmenters))
    .option('-n, --length <n>', 'with letters: the length of an n-gram (default: 2)', wholeNumber(1, 100))
    .addOption(caseFlag('whether case counts (default: ignore with words and lemmas, else exact)'))
    .option('--remove-punctuation', 'with space: strip it from both ends of each word')
    .option('--stop-list <file>', 'a list of words to leave out', severalFiles)
    .option('--normalize', "divide tf by the document's number of words")
    .option(...IDF_TYPE_FLAG)
    .option('--df-source <name>', 'take document frequencies from a DF source')
    .addOption(new Option('--top <n>', 'keywords per document').argParser(wholeNumber(1)).default(20))
    .addOption(new Option('--all', 'every word of every document').conflicts('top'));
  withOutputFlags(withCorpusFlags(command)).action(async (paths, flags) =>
    (await import('./tf-idf.ts')).showKeywords(paths, flags),
  );
  withExamples(
    command,
    'termloom tfidf corpus --top 5',
    'termloom tfidf corpus --segmenter lemmas --normalize --all',
  );
}

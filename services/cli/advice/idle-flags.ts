import type { OptionValues } from 'commander';

/** A command line, once it has been parsed. */
export interface Run {
  flags: OptionValues;
  /** The files and folders among its arguments. */
  paths: string[];
  /** As `--format` or the ending of `--out` names it. */
  format?: string;
}

export interface IdleRule {
  flags: string[];
  /** The commands that it holds for, if not for all that have the flags. */
  of?: string[];
  /** What follows "--flag has no effect" if that is so in this run. */
  when(run: Run): string | false | undefined;
}

const READ_DOCUMENTS = [
  'extract',
  'memory',
  'index',
  'ngrams',
  'patterns',
  'concordance',
  'tfidf',
  'tag',
  'df build',
];
const READ_CORPORA = [...READ_DOCUMENTS, 'glossary', 'align'];
const READ_TABLES = [...READ_CORPORA, 'check', 'termbase import', 'lookup add', 'lookup save', 'df import'];
const QUERY_LISTS = ['lookup search', 'lookup complete', 'lookup mark'];
const IGNORE_GENERAL_LANGUAGE = ['frequency', 'c-value', 'nc-value', 'combo-basic'];

// Readers go by content. So only an ending that settles the matter is a reason to warn.
const PAGES = 'pdf pptx odp';
/** Their tables count as sheets. */
const WORD = 'docx odt';
const MARKED_UP = 'tmx xlf xliff sdlxliff mqxliff po tbx srt vtt';
const endsIn = (endings: string): RegExp => new RegExp(`\\.(${endings.replaceAll(' ', '|')})$`, 'i');
const WITHOUT_SHEETS = endsIn(`${PAGES} ${MARKED_UP} txt md csv tsv json jsonl html conllu`);
const WITHOUT_TABLES = endsIn(`${PAGES} ${MARKED_UP} conllu`);
/** In a bilingual file, `--column` chooses the language. */
const WITHOUT_COLUMNS = endsIn(`${PAGES} srt vtt conllu`);
const WITHOUT_ENCODING = endsIn(`${PAGES} ${WORD} xlsx ods`);
const WITHOUT_TAGS = endsIn(`${PAGES} ${WORD} ${MARKED_UP} xlsx html md`);

function onFiles(paths: string[] | undefined, kind: RegExp, lack: string): string | false {
  if (!paths?.length || !paths.every((path) => kind.test(path))) return false;
  return paths.length === 1
    ? `on ${paths[0]}, which has no ${lack}`
    : `on these files, which have no ${lack}`;
}

const byKindOfFile = (of: string[], filesOf: (run: Run) => string[] | undefined): IdleRule[] => [
  { flags: ['--sheet'], of, when: (run) => onFiles(filesOf(run), WITHOUT_SHEETS, 'sheets') },
  { flags: ['--column'], of, when: (run) => onFiles(filesOf(run), WITHOUT_COLUMNS, 'columns') },
  { flags: ['--encoding'], of, when: (run) => onFiles(filesOf(run), WITHOUT_ENCODING, 'encoding to choose') },
];

/** Every way in which a flag can be given in vain. The first rule that holds for a flag is told. */
export const IDLE_RULES: IdleRule[] = [
  // Where the work is done
  {
    flags: ['--workers'],
    when: ({ flags }) => flags.server && 'with --server, which has workers of its own',
  },
  { flags: ['--workers'], of: ['tag'], when: ({ flags }) => !flags.corpus && 'without --corpus' },
  {
    flags: ['--workers', '--server'],
    of: ['ranker train'],
    when: ({ flags }) => !flags.corpus && 'without --corpus',
  },
  { flags: ['--server'], of: QUERY_LISTS, when: ({ flags }) => !flags.list && 'without --list' },
  {
    flags: [
      '--by',
      '--top',
      '--case',
      '--loose',
      '--equivalences',
      '--tagger',
      '--column',
      '--sheet',
      '--all-text',
      '--tagset',
      '--server',
      '--workers',
    ],
    of: ['adequacy'],
    when: ({ flags }) => flags.words && 'with --words, whose lists are compared as they are',
  },

  // Reading
  {
    flags: ['--replace'],
    of: [...READ_CORPORA, 'adequacy'],
    when: ({ flags, paths }) =>
      flags.corpus ? paths.length === 0 && 'without files to add' : 'without --corpus',
  },
  {
    flags: ['--encoding', '--column', '--sheet', '--all-text', '--tagset'],
    of: [...READ_CORPORA, 'adequacy', 'ranker train'],
    when: ({ flags, paths }) =>
      flags.corpus &&
      paths.length === 0 &&
      'on what --corpus holds already; give the files again, with --replace',
  },
  {
    flags: ['--column', '--sheet', '--encoding'],
    of: QUERY_LISTS,
    when: ({ flags }) => flags.list && 'with --list, which has been read already',
  },
  {
    flags: ['--lang'],
    of: ['lookup search', 'lookup complete'],
    when: ({ flags }) => flags.list && 'with --list, which has been read already',
  },
  {
    flags: ['--terms-column', '--terms-sheet'],
    when: ({ flags }) => flags.list && 'with --list, which has been read already',
  },
  { flags: ['--terms-sheet'], when: ({ flags }) => onFiles(flags.terms, WITHOUT_SHEETS, 'sheets') },
  { flags: ['--terms-column'], when: ({ flags }) => onFiles(flags.terms, WITHOUT_COLUMNS, 'columns') },
  {
    flags: ['--source-column', '--target-column', '--columns', '--header', '--no-header'],
    when: ({ paths }) => onFiles(paths, WITHOUT_TABLES, 'columns'),
  },
  ...byKindOfFile(READ_TABLES, ({ paths }) => paths),
  ...byKindOfFile(QUERY_LISTS, ({ flags }) => flags.terms),
  ...byKindOfFile(['adequacy', 'evaluate'], ({ flags, paths }) =>
    paths.concat(flags.terms ?? flags.gold ?? []),
  ),
  {
    flags: ['--tagset', '--retag'],
    of: [...READ_DOCUMENTS, 'adequacy'],
    when: ({ paths }) => onFiles(paths, WITHOUT_TAGS, 'tags'),
  },

  // Choosing and ranking
  {
    flags: ['--reference', '--df-source'],
    when: ({ flags: { ranker, explain } }) =>
      !explain &&
      IGNORE_GENERAL_LANGUAGE.includes(ranker?.toLowerCase()) &&
      `on the scores of --ranker ${ranker}; weirdness and log-likelihood use it`,
  },
  {
    flags: ['--reference'],
    when: ({ flags: { ranker, explain } }) =>
      !explain &&
      ranker?.toLowerCase() === 'tf-idf' &&
      'on the scores of --ranker tf-idf, which takes --df-source',
  },
  {
    flags: ['--top', '--all'],
    of: ['ngrams'],
    when: ({ flags }) => (flags.phrase || flags.phrases) && `with ${flags.phrase ? '--phrase' : '--phrases'}`,
  },
  { flags: ['--tag-match'], when: ({ flags }) => !flags.patterns && 'without pattern XML in --patterns' },
  {
    flags: ['--remove-punctuation'],
    when: ({ flags: { segmenter = 'words' } }) =>
      ['words', 'letters'].includes(segmenter) &&
      `with --segmenter ${segmenter}; it goes with --segmenter space`,
  },
  {
    flags: ['--case'],
    of: ['lookup search'],
    when: ({ flags }) => /\bci-all\b/.test(flags.match) && 'with --match ci-all',
  },
  {
    flags: ['--snapshot'],
    when: ({ flags }) => !flags.corpus && 'without --corpus: files always give a snapshot',
  },
  { flags: ['--lexicon'], of: ['tree edit'], when: ({ flags }) => !flags.frame && 'without --frame' },
  { flags: ['--yes'], when: ({ flags }) => flags.dryRun && 'with --dry-run, which deletes nothing' },

  // Writing
  {
    flags: ['--raw'],
    when: ({ flags }) => flags.for && 'with --for, whose files never have apostrophes added',
  },
  {
    flags: ['--raw'],
    when: ({ flags, format = 'tsv' }) => {
      const savesTsv = flags.out && flags.out !== '-' && ['tsv', 'txt', 'tab'].includes(format);
      return !savesTsv && !/\.tsv$/i.test(flags.rulesLog ?? '') && 'unless --out names a TSV file';
    },
  },
  {
    flags: ['--explain'],
    when: ({ format = '' }) =>
      /^(tbx|skos|ttl|xml|yatea)/.test(format) && `in ${format}; write a table, such as --out terms.xlsx`,
  },
  {
    flags: ['--termbase'],
    of: ['extract'],
    when: ({ flags, format = '' }) =>
      !flags.corpus && !flags.new && /^(xml|yatea)/.test(format) && "in YaTeA's formats",
  },
  {
    flags: ['--min-confidence'],
    when: ({ flags }) =>
      flags.links && !flags.out && !flags.format && 'on --links, which holds every sentence; add --out',
  },
  {
    flags: ['--min-probability'],
    of: ['dictionaries export'],
    when: ({ format = 'dmp' }) =>
      !['tsv', 'txt', 'tab', 'stardict', 'zip'].includes(format) &&
      `in ${format}; it goes with --format tsv or stardict`,
  },
  {
    flags: ['--native', '--tagset'],
    of: ['tree convert'],
    when: ({ format = '' }) => /^(pml|fs|xml|[wmat])$/.test(format) && 'unless --format is conllu',
  },
];

export interface CommandManual {
  summary: string;
  /** What follows the options in its usage. */
  operands: string;
  /** The least and most operands. */
  arity: [number, number];
  details?: string;
  /** `name` for a switch or `name=VALUE`, with what it does. */
  options: Record<string, string>;
}

const MANY = Number.POSITIVE_INFINITY;

const READING = {
  'variable=NAME': 'which dictionary to read from a file that holds several (default: the last)',
  'encoding=NAME': 'the encoding of the input (default: UTF-8, or else Latin-1)',
};
const TYPE = { 'type=FORMAT': 'write dmp (default), bz2, xz, sqlite or json' };
const WRITING = { 'o=FILE': 'write to a file rather than to standard output', ...TYPE, ...READING };
const RANK = { r: 'start each line with its rank', ...READING };

function converter(summary: string, ending: string, options = {}): CommandManual {
  const details = `The output is named after OUTPUT, or else FILE, with the ending .${ending}. "-" is standard output.`;
  return { summary, operands: 'FILE [OUTPUT]', arity: [1, 2], details, options: { ...options, ...READING } };
}

export const MANUAL = {
  add: {
    summary: 'Merge dictionaries of the same direction',
    operands: 'FILE FILE...',
    arity: [2, MANY],
    details: "Counts add up. A shared word's probabilities are weighted by its relative frequency in each.",
    options: WRITING,
  },
  bws: {
    summary: 'List the probable word pairs of both directions (bi-word sets)',
    operands: 'FORWARD BACKWARD',
    arity: [2, 2],
    options: {
      'm=N': 'the least count of the headword (default: 10)',
      'p=P': 'the least probability (default: 0.4)',
      ...RANK,
    },
  },
  compare: {
    summary: 'Show the statistics of two dictionaries, and how far they agree',
    operands: 'FILE FILE',
    arity: [2, 2],
    options: READING,
  },
  compose: {
    summary: 'Chain dictionaries through their pivot languages',
    operands: 'FILE FILE...',
    arity: [2, MANY],
    details: 'The target language of each dictionary must be the source language of the next.',
    options: { none: 'pivot through "(none)" too (default); -none=0 does not', ...WRITING },
  },
  filter: {
    summary: 'Drop rare words, improbable translations, numbers and symbols',
    operands: 'FILE | FORWARD BACKWARD | FOLDER',
    arity: [1, 2],
    details:
      'A folder holds source-target.dmp and target-source.dmp. Each result goes to INPUT-filtered.dmp.',
    options: {
      'occs=N': 'the least count of a headword (default: 2)',
      'prob=P': 'the least probability of a translation (default: 0.01)',
      numbers: 'keep numbers',
      symbols: 'keep words with digits or punctuation',
      none: 'keep "(none)"',
      bidir: 'keep only pairs that both directions have (default); -bidir=0 keeps all',
      'o=FILE': 'the output; for a pair, X,Y names both, and X gives X-st.dmp and X-ts.dmp',
      ...TYPE,
      ...READING,
    },
  },
  grep: {
    summary: 'Keep the headwords that match a regular expression',
    operands: 'PATTERN FILE',
    arity: [2, 2],
    options: { compact: 'print a line for each, with its best translation', ...WRITING },
  },
  help: { summary: 'List the commands, or explain one', operands: '[COMMAND]', arity: [0, 1], options: {} },
  intersect: {
    summary: 'Keep what dictionaries share, at the lower count and probability',
    operands: 'FILE FILE...',
    arity: [2, MANY],
    options: WRITING,
  },
  lowercase: {
    summary: 'Merge words that differ in case',
    operands: 'FILE',
    arity: [1, 1],
    options: WRITING,
  },
  query: {
    summary: 'Look words up at a prompt',
    operands: 'FILE [WORD...]',
    arity: [1, MANY],
    details: 'Tab completes a word, and Ctrl-D ends. Words can also be piped in, or given after the file.',
    options: READING,
  },
  reprob: {
    summary: "Scale each entry's probabilities to sum to 1",
    operands: 'FILE',
    arity: [1, 1],
    options: { 'min=P': 'drop entries whose probabilities sum to this or less (default: 0.1)', ...WRITING },
  },
  stats: {
    summary: 'Show the statistics of a dictionary',
    operands: 'FILE',
    arity: [1, 1],
    options: READING,
  },
  toDmp: converter('Convert to a Perl dump', 'dmp'),
  toDmpBz: converter('Convert to a dump compressed with bzip2', 'dmp.bz2'),
  toDmpXz: converter('Convert to a dump compressed with xz', 'dmp.xz'),
  toJson: converter('Convert to JSON', 'json'),
  toSQLite: converter('Convert to an SQLite database', 'sqlite'),
  toStarDict: {
    summary: 'Export a StarDict dictionary',
    operands: 'FILE [NAME]',
    arity: [1, 2],
    details: 'It makes FOLDER/NAME/NAME.ifo, .idx and .dict.',
    options: {
      'm=P': 'the least probability (default: 0.4)',
      'd=FOLDER': 'where to put it (default: the current folder)',
      ...READING,
    },
  },
  toTSV: converter('Export a glossary for OmegaT', 'tsv', {
    'm=P': 'keep pairs above this probability (default: 0.5)',
  }),
  ucts: {
    summary: 'List the words that name one concept (unambiguous-concept translation sets)',
    operands: 'FORWARD BACKWARD',
    arity: [2, 2],
    options: {
      'm=N': 'the least count of either word (default: 10)',
      'M=N': 'the greatest count of either word (default: 100)',
      'p=P': 'the least probability of a translation (default: 0.2)',
      'P=P': 'the least probability of the way back (default: 0.8)',
      ...RANK,
    },
  },
} satisfies Record<string, CommandManual>;

export type CommandName = keyof typeof MANUAL;

const EXAMPLE_FILE = 'dictionaries/pt-en.dmp';
const EXAMPLE_PAIR = 'learnt/source-target.dmp learnt/target-source.dmp';
/** The others take one file. */
const EXAMPLE_OPERANDS: Partial<Record<CommandName, string>> = {
  add: `${EXAMPLE_FILE} ${EXAMPLE_FILE}`,
  bws: `-m=2 ${EXAMPLE_PAIR}`,
  compare: `${EXAMPLE_FILE} ${EXAMPLE_FILE}`,
  compose: `${EXAMPLE_FILE} dictionaries/en-fr.dmp`,
  grep: `ene ${EXAMPLE_FILE}`,
  help: 'compose',
  intersect: `${EXAMPLE_FILE} ${EXAMPLE_FILE}`,
  query: `${EXAMPLE_FILE} rede`,
  toDmp: `${EXAMPLE_FILE} copy`,
  ucts: `-m=2 ${EXAMPLE_PAIR}`,
};

function examples(program: string, name: CommandName): string {
  const operands = EXAMPLE_OPERANDS[name] ?? EXAMPLE_FILE;
  const before = operands.includes(EXAMPLE_PAIR) ? '  termloom align memory.tmx --out learnt\n' : '';
  return `Examples:\n${before}  ${program} ${name} ${operands}`;
}

export function commandNamed(name: string): CommandName | undefined {
  return (Object.keys(MANUAL) as CommandName[]).find((known) => known.toLowerCase() === name.toLowerCase());
}

export function usageOf(program: string, name: CommandName): string {
  return `${program} ${name} [options] ${MANUAL[name].operands}`;
}

export function commandList(program: string): string {
  const lines = Object.entries(MANUAL).map(([name, { summary }]) => `${name.padStart(10)} - ${summary}\n`);
  return (
    `Usage: ${program} [-v] COMMAND [options] FILE...\n\n` +
    'Works on probabilistic translation dictionaries: dumps, JSON or SQLite, compressed or not.\n\n' +
    `${lines.join('')}\n"${program} help COMMAND" explains one.\n\n${examples(program, 'stats')}\n`
  );
}

export function commandHelp(program: string, name: CommandName): string {
  const { summary, details, options }: CommandManual = MANUAL[name];
  const lines = Object.entries(options).map(([option, meaning]) => `  -${option.padEnd(15)} ${meaning}`);
  const paragraphs = [
    `Usage: ${usageOf(program, name)}`,
    `${summary}.`,
    details,
    lines.join('\n'),
    examples(program, name),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

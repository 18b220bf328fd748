import type { Command, Option } from 'commander';
import { nameOf } from '../flags.ts';

// A project file comes with a folder, perhaps from a stranger. So it may set only the flags that are listed here: none
// that names a server or an output, changes what is stored, answers a question or hides what the file does.

/** At the top of the file, these hold for every command that reads documents. */
const READING = [
  'source',
  'target',
  'lang',
  'encoding',
  'column',
  'source-column',
  'target-column',
  'sheet',
  'all-text',
  'tagset',
  'tagger',
  'approved',
  'drafts',
];
/** At the top, these hold for the translator's commands. */
const TERMS = [
  'termbase',
  'terms',
  'new',
  'known',
  'stop-list',
  'rules',
  'pattern',
  'patterns',
  'names',
  'min-frequency',
  'max-frequency',
  'min-words',
  'max-words',
  'max-candidates',
  'ranker',
  'reference',
  'df-source',
  'by',
  'top',
  'all',
  'explain',
  'baseline',
  'min-confidence',
  'sentences',
  'dictionary',
  'max-length',
  'rounds',
];
/** These mean too many things to stand anywhere but under a command. */
const PARTICULAR = [
  'format',
  'for',
  'inconsistent',
  'columns',
  'header',
  'list',
  'terms-column',
  'terms-sheet',
  'match',
  'case',
  'loose',
  'equivalences',
  'nested',
  'width',
  'segmenter',
  'normalize',
  'idf-type',
  'tag-match',
  'pretokenized',
];
const TRANSLATORS_COMMANDS = ['extract', 'glossary', 'memory', 'check'];

export const KEYS = [...READING, ...TERMS, ...PARTICULAR];

/** `names` is the key of `--no-names`. */
export function keyOf(option: Option): string {
  return option.name().replace(/^no-/, '');
}

/** The flags of a command that a project file may set. */
export function settableOptions(command: Command): Option[] {
  return command.options.filter(
    (option) => KEYS.includes(keyOf(option)) && !option.hidden && !option.mandatory,
  );
}

export function isAboutReading(key: string): boolean {
  return READING.includes(key);
}

/** Whether a key at the top of the file is meant for a command that has its flag. */
export function holdsAtTop(key: string, command: Command): boolean {
  const name = nameOf(command);
  // There it would turn the check of a translation into that of a text in one language.
  if (name === 'check' && key === 'lang') return false;
  if (TRANSLATORS_COMMANDS.includes(name)) return !PARTICULAR.includes(key);
  return (
    isAboutReading(key) &&
    command.options.some(({ long }) => long === '--corpus') &&
    command.registeredArguments.some((argument) => argument.name() === 'paths')
  );
}

/** Flags that give the same thing in two ways, so that one which is typed displaces the other. */
const ALTERNATIVES = [
  ['terms', 'termbase'],
  ['pattern', 'patterns'],
];

export function areConflicting(one: Option, other: Option): boolean {
  const refuses = (a: Option, b: Option): boolean =>
    Reflect.get(a, 'conflictsWith').includes(b.attributeName());
  return refuses(one, other) || refuses(other, one);
}

export function displaces(one: Option, other: Option): boolean {
  const keys = [keyOf(one), keyOf(other)];
  return (
    keys[0] === keys[1] ||
    areConflicting(one, other) ||
    ALTERNATIVES.some((pair) => pair.every((key) => keys.includes(key)))
  );
}

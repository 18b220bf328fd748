import { type Command, Option } from 'commander';

interface Renaming {
  /** The commands that had the old spelling. */
  of: string[];
  old: string;
  now: string;
  /** What an old switch gives the flag that replaces it. */
  value?: string | boolean;
}

/** One idea has one flag. These spellings are those of earlier versions, and no help lists them. */
export const RENAMINGS: Renaming[] = [
  { old: '--limit', now: '--top', of: ['dictionaries lookup', 'lookup search', 'lookup complete'] },
  { old: '--missing', now: '--top', of: ['adequacy'] },
  {
    old: '--min-count',
    now: '--min-frequency',
    of: [
      'glossary',
      'index',
      'patterns',
      'ngrams',
      'dictionaries filter',
      'dictionaries ucts',
      'dictionaries bws',
    ],
  },
  { old: '--max-count', now: '--max-frequency', of: ['dictionaries ucts'] },
  { old: '--max-n', now: '--max-words', of: ['index'] },
  { old: '--max-length', now: '--max-words', of: ['patterns'] },
  { old: '--stop-words', now: '--stop-list', of: ['tfidf'] },
  { old: '--log', now: '--rules-log', of: ['filter'] },
  { old: '--forms', now: '--by', value: 'form', of: ['extract', 'glossary'] },
  { old: '--lemmas', now: '--by', value: 'lemma', of: ['patterns'] },
  { old: '--longest', now: '--no-nested', value: false, of: ['patterns'] },
  { old: '-i, --ignore-case', now: '--case', value: 'ignore', of: ['lookup search'] },
  { old: '--lower-case', now: '--case', value: 'ignore', of: ['tfidf', 'df import', 'df create'] },
  { old: '--no-lower-case', now: '--case', value: 'exact', of: ['tfidf'] },
  { old: '--reference', now: '--df-source', of: ['tfidf'] },
  { old: '--source', now: '--df-source', of: ['schedules add'] },
  { old: '--accepted', now: '--baseline', of: ['check'] },
  { old: '--corpus', now: '--name', of: ['corpora import'] },
  { old: '--model', now: '--tagger', of: ['tag'] },
  { old: '--from', now: '--tagset', of: ['tagset explain', 'tagset convert'] },
  { old: '--epochs', now: '--rounds', of: ['tagger train'] },
  { old: '--concurrency', now: '--workers', of: ['worker'] },
];

/** Sets the value of the flag that took its place, so that no command knows of it. */
export class OldSpelling extends Option {
  readonly current: Option;

  constructor({ old, value }: Renaming, current: Option) {
    const isSwitch = value !== undefined;
    super(isSwitch ? old : current.flags.replace(/^[^<]*/, `${old} `), current.description);
    this.current = current;
    this.hideHelp();
    if (isSwitch) this.preset(value);
    else [this.parseArg, this.defaultValue] = [current.parseArg, current.defaultValue];
  }

  override attributeName(): string {
    return this.current.attributeName();
  }
}

export function addOldSpellings(command: Command, name: string): void {
  for (const renaming of RENAMINGS.filter(({ of }) => of.includes(name))) {
    const current = command.options.find(({ long }) => long === renaming.now);
    if (!current) throw new Error(`"${name}" has no ${renaming.now}`);
    command.addOption(new OldSpelling(renaming, current));
  }
}

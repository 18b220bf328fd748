import type { Command, Option } from 'commander';
import { LANGUAGES } from '../../../core/languages/registry.ts';
import { TAGSETS } from '../../../core/tagsets/tagsets.ts';
import { MANUAL } from '../dictionaries/files/manual.ts';
import { fileOptionsOf, takesFiles } from '../files/path-arguments.ts';
import { commandsOf, defaultSubcommandOf, nameOf, valuesOf } from '../flags.ts';

export interface Word {
  text: string;
  description: string;
}

/** What may be typed next. */
export interface Offer {
  words: Word[];
  hasFiles: boolean;
}

/**
 * All that a shell needs, by what has been typed. Under "termloom termbase" are its subcommands and arguments, under
 * "termloom termbase -" its flags, and under "termloom extract --lang" the values of that flag.
 */
export type Offers = Map<string, Offer>;

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'shift_jis',
  'gb18030',
  'euc-kr',
];

const plain = (texts: readonly string[]): Word[] => texts.map((text) => ({ text, description: '' }));

function flagValues(option: Option): readonly string[] {
  if (option.flags.endsWith('<code>')) return LANGUAGES.map(({ code }) => code);
  if (option.long === '--tagset' || option.long === '--to') return TAGSETS.map(({ name }) => name);
  return option.long === '--encoding' ? ENCODINGS : valuesOf(option);
}

function argumentOffer(command: Command): Offer {
  if (nameOf(command) === 'ptd') return { words: plain(Object.keys(MANUAL)), hasFiles: true };
  const { commands, registeredArguments } = command;
  return {
    words: [
      ...commands.map((one) => ({ text: one.name(), description: one.summary() || one.description() })),
      ...plain(registeredArguments.flatMap(({ argChoices }) => argChoices ?? [])),
    ],
    hasFiles: registeredArguments.some(takesFiles),
  };
}

export function offersOf(program: Command): Offers {
  const offers: Offers = new Map();
  for (const command of commandsOf(program)) {
    const typed = `termloom ${nameOf(command)}`.trim();
    const owner = defaultSubcommandOf(command) ?? command;
    const options = owner.createHelp().visibleOptions(owner);
    offers.set(typed, argumentOffer(command));
    offers.set(`${typed} -`, {
      words: options.map(({ long = '', description }) => ({ text: long, description })),
      hasFiles: false,
    });
    for (const option of options.filter(({ required }) => required)) {
      const offer = { words: plain(flagValues(option)), hasFiles: fileOptionsOf(owner).includes(option) };
      for (const flag of [option.long, option.short].filter(Boolean)) offers.set(`${typed} ${flag}`, offer);
    }
  }
  return offers;
}

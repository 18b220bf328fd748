import { readdirSync } from 'node:fs';
import { type Argument, Command, Help, Option } from 'commander';
import { packagePath } from '../../../formats/io/package-path.ts';
import { examplesOf } from '../flags.ts';

/** The translator's commands lead. One that is not named here comes last. */
const COMMAND_GROUPS: Record<string, string[]> = {
  'For translators:': ['serve', 'extract', 'memory', 'glossary', 'termbase', 'check', 'concordance'],
  'Setting up:': ['examples', 'languages', 'project', 'completion', 'doctor'],
  'For specialists: corpora and term lists': [
    'index',
    'corpora',
    'ngrams',
    'patterns',
    'tfidf',
    'lookup',
    'adequacy',
    'filter',
    'yatea',
  ],
  'For specialists: dictionaries and frequencies': ['align', 'dictionaries', 'ptd', 'df', 'schedules'],
  'For specialists: models and annotation': ['ranker', 'evaluate', 'tag', 'tagger', 'tagset', 'tree'],
  'For specialists: running a service': ['worker', 'migrate', 'jobs', 'tokens'],
};

/** The program's own commands, by heading. */
export function commandGroups(commands: readonly Command[]): Map<string, Command[]> {
  const named = (name: string): Command[] => commands.filter((command) => command.name() === name);
  const groups = Object.entries(COMMAND_GROUPS).map(
    ([heading, names]) => [heading, names.flatMap(named)] as const,
  );
  const others = commands.filter((command) => !groups.some(([, members]) => members.includes(command)));
  return new Map(others.length > 0 ? [...groups, ['Other commands:', others]] : groups);
}

const EVERYDAY = 'Options:';
const READING = 'Reading files:';
const RUNNING = 'Running:';

/** Flags that many commands have and few runs need. They stand last, under these headings. */
const RARE_FLAGS: Record<string, string[]> = {
  [READING]: [
    '--encoding',
    '--column',
    '--source-column',
    '--target-column',
    '--sheet',
    '--all-text',
    '--tagset',
    '--tagger',
  ],
  [RUNNING]: ['--raw', '--server', '--workers', '--quiet', '--no-project', '--help'],
};
/** A command with no more flags than this shows them under one heading. */
const FEW_FLAGS = 9;

function headingOf(option: Option): string {
  const rare = Object.keys(RARE_FLAGS).find((heading) => RARE_FLAGS[heading].includes(option.long ?? ''));
  return rare ?? option.helpGroupHeading ?? EVERYDAY;
}

/** The flags that help lists, by heading, the everyday ones first. */
export function flagGroups(options: Option[]): Map<string, Option[]> {
  const headings = [...new Set(options.map(headingOf))];
  const place = (heading: string): number =>
    heading === EVERYDAY ? 0 : [READING, RUNNING].indexOf(heading) + 2;
  const groups = headings
    .sort((a, b) => place(a) - place(b))
    .map((heading): [string, Option[]] => [
      heading,
      options.filter((option) => headingOf(option) === heading),
    ]);
  return new Map(options.length > FEW_FLAGS ? groups : [[EVERYDAY, groups.flatMap(([, flags]) => flags)]]);
}

function examplesSection(command: Command): string {
  const examples = examplesOf(command);
  if (examples.length === 0) return '';
  const shipped = readdirSync(packagePath('examples'));
  const namesOurFiles = examples.some((line) =>
    line.split(' ').some((word, i) => i > 1 && shipped.includes(word.split('/')[0])),
  );
  const note = namesOurFiles ? '\nThese files are in the folder that "termloom examples" makes.\n' : '';
  return `\nExamples:\n${examples.map((line) => `  ${line}\n`).join('')}${note}`;
}

export class HelpLayout extends Help {
  override formatHelp(command: Command, helper: Help): string {
    const version = command.parent ? '' : ' --version gives the version.';
    const more = command.commands.length > 0 ? `\nEach command explains itself with --help.${version}\n` : '';
    return super.formatHelp(command, helper) + examplesSection(command) + more;
  }

  override groupItems<Item extends Command | Option>(
    all: Item[],
    visible: Item[],
    groupOf: (item: Item) => string,
  ): Map<string, Item[]> {
    const [first] = visible;
    // The program's own two flags stand at the end, so that its commands lead.
    if (first instanceof Option && first.long === '--version') return new Map();
    if (first instanceof Option) return flagGroups(visible as Option[]) as Map<string, Item[]>;
    if (first instanceof Command && !first.parent?.parent)
      return commandGroups(visible as Command[]) as Map<string, Item[]>;
    return super.groupItems(all, visible, groupOf);
  }

  override visibleCommands(command: Command): Command[] {
    return [...command.commands];
  }

  override subcommandTerm(command: Command): string {
    return command.parent?.parent ? super.subcommandTerm(command).replace(' [options]', '') : command.name();
  }

  override argumentDescription({ description, defaultValue }: Argument): string {
    return defaultValue === undefined ? description : `${description} (default: ${defaultValue})`;
  }

  override optionDescription(option: Option): string {
    const { argChoices, defaultValue, description, mandatory } = option;
    const facts = [
      argChoices?.join(', '),
      defaultValue !== undefined && `default: ${defaultValue}`,
      mandatory && 'required',
    ];
    const known = facts.filter(Boolean).join('; ');
    return known ? `${description} (${known})` : description;
  }
}

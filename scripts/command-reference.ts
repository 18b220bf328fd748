// Makes docs/reference/commands.md from the commands' declarations.
import { Command, type Option } from 'commander';
import { withParallelTextFlags } from '../services/cli/alignment/flags.ts';
import { withCorpusFlags, withWorkFlags } from '../services/cli/client/flags.ts';
import { commandsOf, nameOf, withOutputFlags } from '../services/cli/flags.ts';
import { commandGroups, HelpLayout } from '../services/cli/help/layout.ts';
import { RENAMINGS } from '../services/cli/old-spellings.ts';
import { createProgram } from '../services/cli/program.ts';
import { withTermFlags } from '../services/cli/terms/flags.ts';

const layout = new HelpLayout();

interface FlagSet {
  name: string;
  options: Option[];
}

/** Each without the flags of those before it. */
function sharedSets(): FlagSet[] {
  const declarations: Record<string, (command: Command) => Command> = {
    output: (command) => withOutputFlags(command),
    work: withWorkFlags,
    document: (command) => withCorpusFlags(command, { language: false }),
    language: withCorpusFlags,
    term: (command) => withTermFlags(command, { minFrequency: 'leave out rarer terms' }),
    bilingual: withParallelTextFlags,
  };
  const seen = new Set<string>();
  return Object.entries(declarations).map(([name, declare]) => {
    const options = declare(new Command()).options.filter(({ flags }) => !seen.has(flags));
    for (const { flags } of options) seen.add(flags);
    return { name, options };
  });
}

const code = (text: string): string => `\`${text}\``;
const escaped = (text: string): string => text.replace(/[*_<[]/g, '\\$&');
const meaning = (option: Option): string => escaped(layout.optionDescription(option));
const item = (option: Option): string => `- ${code(option.flags)}: ${meaning(option)}`;
const isAlike = (a: Option, b: Option): boolean => a.flags === b.flags && meaning(a) === meaning(b);

function listedOptions(command: Command): Option[] {
  return command.options.filter(({ hidden, long }) => !hidden && long !== '--no-project');
}

/** The sets that a command has whole, and the flags that those leave unsaid. */
function divide(command: Command, sets: FlagSet[]): { whole: FlagSet[]; rest: Option[] } {
  const options = listedOptions(command);
  const whole = sets.filter((set) =>
    set.options.every(({ flags }) => options.some((own) => own.flags === flags)),
  );
  const said = whole.flatMap((set) => set.options);
  return { whole, rest: options.filter((option) => !said.some((other) => isAlike(option, other))) };
}

/** Those outside any set that three commands or more have word for word. */
function commonOptions(commands: Command[], sets: FlagSet[]): Option[] {
  const all = commands.flatMap((command) => divide(command, sets).rest);
  const inSets = sets.flatMap((set) => set.options);
  const common = all.filter((option, i) => {
    const isFirst = all.findIndex((other) => isAlike(option, other)) === i;
    return isFirst && all.filter((other) => isAlike(option, other)).length >= 3;
  });
  // Only one meaning can stand under a name.
  return common.filter(
    (option) => [...inSets, ...common].find(({ long }) => long === option.long) === option,
  );
}

function describeCommand(command: Command, sets: FlagSet[], shared: Option[]): string[] {
  const { whole, rest } = divide(command, sets);
  const isShared = (option: Option): boolean => shared.some((other) => isAlike(option, other));
  const operands = command.usage().replace(/\[(options|command)\]/g, '');
  const [summary, ...details] = command.description().split('\n\n');
  const names = [
    ...whole.map(({ name }) => `*${name}*`),
    ...rest.filter(isShared).map(({ long = '' }) => code(long)),
  ];
  const usage = code(`${nameOf(command)} ${operands}`.replace(/ +/g, ' ').trim());
  const heading = `**${usage}**: ${escaped(summary)}.`;
  const own = [
    ...command.registeredArguments
      .filter(({ description }) => description && !description.startsWith('files, folders or archives'))
      .map((argument) => `- ${code(argument.name())}: ${escaped(layout.argumentDescription(argument))}`),
    ...rest.filter((option) => !isShared(option)).map(item),
  ];
  return [
    names.length > 0 ? `${heading} Takes ${names.join(', ')}.` : heading,
    ...details.map((text) =>
      text.startsWith('  ') ? `\`\`\`text\n${text.replace(/^ {2}/gm, '')}\n\`\`\`` : escaped(text),
    ),
    own.join('\n'),
  ];
}

function oldSpellings(): string {
  const rows = RENAMINGS.map(({ old, now, value, of }) => {
    const current = typeof value === 'string' ? `${now} ${value}` : now;
    return `|${code(old)}|${code(current)}|${of.join(', ')}|`;
  });
  return ['|Old|Now|In|', '|---|---|---|', ...rows].join('\n');
}

export function commandReference(): string {
  const program = createProgram();
  const sets = sharedSets();
  const common = commonOptions(commandsOf(program), sets);
  const shared = [...sets.flatMap(({ options }) => options), ...common];
  const paragraphs = [
    '# Commands',
    '<!-- Made by `npm run docs:commands` from services/cli. Do not edit. -->',
    'Every command shows examples with `--help`. A path is a file, a folder or an archive, and `-` is standard input. ' +
      'A command exits with 0, with 1 if it failed, or with 2 if it was called wrongly. ' +
      'Flags in *italics* are [sets that many commands share](#shared-flags).',
    ...[...commandGroups(program.commands)].flatMap(([heading, commands]) => [
      `## ${heading.replace(/:$/, '')}`,
      ...commands.flatMap((command) => [
        `### ${command.name()}`,
        ...commandsOf(command)
          .filter((one) => one.commands.length === 0)
          .flatMap((one) => describeCommand(one, sets, shared)),
      ]),
    ]),
    '## Shared flags',
    ...[...sets, { name: 'other', options: common }].flatMap(({ name, options }) => [
      `*${name}*`,
      options.map(item).join('\n'),
    ]),
    '## Old spellings',
    'These keep working, and no help lists them.',
    oldSpellings(),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import { ROW_FORMATS } from '../../formats/exports/formats.ts';

/** As it is typed after `termloom`: "termbase import". */
export function nameOf(command: Command): string {
  return command.parent ? `${nameOf(command.parent)} ${command.name()}`.trim() : '';
}

export function commandsOf(command: Command): Command[] {
  return [command, ...command.commands.flatMap(commandsOf)];
}

/** The one that runs when none is named. Commander has no public way to ask. */
export function defaultSubcommandOf(command: Command): Command | undefined {
  return command.commands.find((one) => one.name() === Reflect.get(command, '_defaultCommandName'));
}

/** A parser for a flag that takes a whole number. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (value: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return (value) => {
    const number = /^\d+$/.test(value) ? Number(value) : Number.NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

const accumulators = new WeakSet<object>();

/** Marks the parser of a flag that adds up. Any other flag is refused if it is given again with another value. */
export function accumulator<Value>(
  parse: (value: string, earlier?: Value[]) => Value[],
): (value: string, earlier?: Value[]) => Value[] {
  accumulators.add(parse);
  return parse;
}

export function addsUp({ variadic, parseArg }: Option): boolean {
  return variadic || (parseArg !== undefined && accumulators.has(parseArg));
}

/** A parser for a flag that may be given several times. */
export const repeated = accumulator<string>((value, earlier = []) => [...earlier, value]);

/** The same for files, of which each is read once. */
export const severalFiles = accumulator<string>((path, earlier = []) => [...new Set([...earlier, path])]);

/** What the placeholders of a command do not tell of its files. */
export interface FileRoles {
  /** `--out` may name the file of its argument. */
  editsInPlace?: boolean;
  /** `--out` is a folder, which gets these files. */
  outFiles?: string[];
  /** A folder among its inputs is not read whole, so an output may lie there. */
  readsNoFolders?: boolean;
}

const fileRoles = new WeakMap<Command, FileRoles>();

export function fileRolesOf(command: Command): FileRoles {
  return fileRoles.get(command) ?? {};
}

export function withFileRoles(command: Command, roles: FileRoles): Command {
  fileRoles.set(command, { ...fileRolesOf(command), ...roles });
  return command;
}

const examples = new WeakMap<Command, string[]>();

/** Each must run as it stands, in any shell, among the shipped example files. */
export function withExamples(command: Command, ...lines: string[]): Command {
  examples.set(command, lines);
  return command;
}

/** A subcommand that has none of its own takes those of its parent that name it. */
export function examplesOf(command: Command): string[] {
  const inherited = (command.parent && examples.get(command.parent)) ?? [];
  return (
    examples.get(command) ?? inherited.filter((line) => `${line} `.includes(`termloom ${nameOf(command)} `))
  );
}

const suggestions = new WeakMap<Option, readonly string[]>();

/** For a flag that also takes values which are not listed, such as other spellings or a file. */
export function suggesting(option: Option, values: readonly string[]): Option {
  suggestions.set(option, values);
  return option;
}

export function valuesOf(option: Option): readonly string[] {
  return option.argChoices ?? suggestions.get(option) ?? [];
}

export interface OutputFlags {
  out?: string;
  format?: string;
  raw?: boolean;
}

export const RAW_FLAG = [
  '--raw',
  'save TSV without the apostrophes that keep a spreadsheet from running a cell',
] as const;

export function formatFlag(formats: readonly string[], description = formats.join(', ')): Option {
  return suggesting(new Option('--format <format>', description), formats);
}

export function withOutputFlags(command: Command, formats: readonly string[] = ROW_FORMATS): Command {
  command
    .option('-o, --out <file>', 'write to a file, in the format of its ending')
    .addOption(formatFlag(formats));
  return formats.includes('tsv') ? command.option(...RAW_FLAG) : command;
}

export type Unit = 'form' | 'lemma';

export function byFlag(description: string, usual: Unit): Option {
  return new Option('--by <unit>', description).choices(['form', 'lemma']).default(usual);
}

export type Case = 'ignore' | 'exact';

export function caseFlag(description: string): Option {
  return new Option('--case <mode>', description).choices(['ignore', 'exact']);
}

/** What `--case` asks for, as jobs take it. */
export function isLowerCased(mode: Case | undefined): boolean | undefined {
  return mode && mode === 'ignore';
}

export const IDF_TYPE_FLAG = [
  '--idf-type <1|2|3>',
  'classic, Robertson-Spärck Jones, or smoothed',
  wholeNumber(1, 3),
] as const;

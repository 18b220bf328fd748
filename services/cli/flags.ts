import { type Command, InvalidArgumentError, Option } from 'commander';

/** As it is typed after `termloom`: "termbase import". */
export function nameOf(command: Command): string {
  return command.parent ? `${nameOf(command.parent)} ${command.name()}`.trim() : '';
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

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((line) => `  ${line}`).join('\n')}`);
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

export function withOutputFlags(command: Command, formats = 'table, tsv, csv, json or xlsx'): Command {
  command
    .option('-o, --out <file>', 'write to a file, in the format of its ending')
    .option('--format <format>', formats);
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

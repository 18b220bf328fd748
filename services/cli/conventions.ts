import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Command, Option } from 'commander';
import { UsageError } from '../../core/errors.ts';
import { flagWarnings } from './advice/check-flags.ts';
import { expandPaths, fileOptionsOf, OUTPUT_FLAGS, takesFiles } from './files/path-arguments.ts';
import {
  claimOutput,
  type Input,
  isStandardOutput,
  type NamedPath,
  protectFolders,
  protectInput,
  statusOf,
} from './files/protected-files.ts';
import { addsUp, commandsOf, fileRolesOf, nameOf } from './flags.ts';
import { inform, warn } from './messages.ts';
import { addOldSpellings } from './old-spellings.ts';
import { checkReplaceable, guardFormulasIn } from './output.ts';
import { findProjectFile, PROJECT_FILES } from './project/find.ts';
import { settableOptions } from './project/keys.ts';
import { showStatus, WORKING } from './status-line.ts';

/** A log is BioYaTeA's format, until its name gives it to a spreadsheet. */
const LOG_FLAG = '--rules-log';
const END_OF_INPUT = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';

function refuseRepeats(command: Command): void {
  const given = new Map<string, { written: string; value: unknown }>();
  for (const option of command.options.filter((one) => !addsUp(one))) {
    command.on(`option:${option.name()}`, (text?: string) => {
      const written = text === undefined ? `${option.long}` : `${option.long} ${text}`;
      const value = command.getOptionValue(option.attributeName());
      const earlier = given.get(option.attributeName());
      if (earlier && !isDeepStrictEqual(earlier.value, value))
        throw new UsageError(
          `${option.long} can be given only once, not as both "${earlier.written}" and "${written}"`,
        );
      given.set(option.attributeName(), { written, value });
    });
  }
}

/** Else `--out --top 3` would write a file called "--top". Only a text to find may look like a flag. */
function refuseFlagsAsValues(command: Command): void {
  for (const option of command.options.filter(({ flags }) => /<(?!text|pattern|expression)/.test(flags))) {
    command.on(`option:${option.name()}`, (text: string) => {
      if (command.options.some(({ long }) => long === text))
        throw new UsageError(`${option.long} needs a value before ${text} (${option.description})`);
    });
  }
}

/** A value is a path, an object with a path, or a list of either. */
function pathsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(pathsIn);
  if (typeof value === 'object' && value !== null && 'path' in value) return pathsIn(value.path);
  return typeof value === 'string' ? [value] : [];
}

async function protectFiles(command: Command): Promise<void> {
  const { editsInPlace, outFiles, readsNoFolders } = fileRolesOf(command);
  const named = (option: Option): NamedPath[] =>
    pathsIn(command.getOptionValue(option.attributeName())).map((path) => ({ path, flag: option.long }));
  const flagged = fileOptionsOf(command).flatMap(named);
  const isOutput = ({ flag = '' }: NamedPath): boolean => OUTPUT_FLAGS.includes(flag);
  const inputs: Input[] = [
    ...command.registeredArguments
      .flatMap((argument, i) =>
        pathsIn(command.processedArgs[i]).filter((path) => path === '-' || takesFiles(argument)),
      )
      .map((path) => ({ path, replacedBy: editsInPlace ? '--out' : undefined })),
    ...flagged.filter((file) => !isOutput(file)),
  ];
  for (const input of inputs) protectInput(input);

  const { out, raw } = command.opts<{ out?: string; raw?: boolean }>();
  if (isStandardOutput(out)) claimOutput({ path: '-' });
  for (const output of flagged.filter(isOutput)) {
    claimOutput(output);
    checkReplaceable(output.path);
    if (output.flag === LOG_FLAG && /\.tsv$/i.test(output.path) && !raw) guardFormulasIn(output.path);
  }
  if (out !== undefined)
    for (const name of outFiles ?? []) claimOutput({ path: join(out, name), flag: '--out' });
  const folders = inputs
    .map(({ path }) => path)
    .filter((path) => path !== '-' && statusOf(path)?.isDirectory());
  if (!readsNoFolders) await protectFolders(folders);
}

async function useProjectFile(command: Command, program: Command): Promise<void> {
  const file = command.getOptionValue('project') ? findProjectFile() : undefined;
  // A job may be given all of a command's flags.
  delete command.opts().project;
  if (file === undefined) return;
  const words = await (await import('./project/apply.ts')).applyProject(file, command, program);
  if (words.length > 0 && !command.getOptionValue('quiet')) inform(`Using ${file}: ${words.join(' ')}`);
}

/** What holds for every command, from its declaration alone: no flag is dropped unsaid, and no input is overwritten. */
export function withConventions(program: Command): Command {
  for (const command of commandsOf(program)) {
    addOldSpellings(command, nameOf(command));
    if (settableOptions(command).length > 0) command.option('--no-project', `ignore ${PROJECT_FILES[0]}`);
    refuseRepeats(command);
    refuseFlagsAsValues(command);
  }
  return program.hook('preAction', async (_, command) => {
    await useProjectFile(command, program);
    expandPaths(command);
    flagWarnings(command).forEach(warn);
    if (process.stdin.isTTY && command.args.includes('-'))
      inform(`Type the text, and end it with ${END_OF_INPUT}.`);
    // What was said above took the place of the first sign.
    else if (!command.getOptionValue('quiet') && command.name() !== 'completion') showStatus(WORKING);
    await protectFiles(command);
  });
}

import type { Command } from 'commander';
import { UsageError } from '../../../core/errors.ts';
import { formatNamed } from '../../../formats/exports/formats.ts';
import { takesFiles } from '../files/path-arguments.ts';
import { nameOf, valuesOf } from '../flags.ts';
import { endingOf, misleadingEnding } from './endings.ts';
import { IDLE_RULES, type Run } from './idle-flags.ts';

/** The files and folders among a command's arguments. */
function pathArguments(command: Command): string[] {
  return command.registeredArguments.flatMap(
    (argument, i) => (takesFiles(argument) && command.processedArgs[i]) || [],
  );
}

/** Not by a default, nor by a project file, which serves many commands. */
function isTyped(command: Command, flag: string): boolean {
  const option = command.options.find(({ long }) => long === flag);
  if (!option || command.getOptionValueSource(option.attributeName()) !== 'cli') return false;
  return option.negate === (command.getOptionValue(option.attributeName()) === false);
}

/** A wrong name is left for the command to refuse. */
function askedFormat(command: Command): string | undefined {
  const option = command.options.find(({ long }) => long === '--format');
  const { format } = command.opts<{ format?: string }>();
  return option && format !== undefined ? formatNamed(format, valuesOf(option)) : undefined;
}

/** A `--min-…` above its `--max-…` gives an empty result, but for a term's length, where it is refused. */
function crossedBounds(command: Command): string[] {
  return command.options.flatMap((lower) => {
    if (lower.hidden || !lower.long?.startsWith('--min-')) return [];
    const upper = command.options.find(({ long }) => long === lower.long?.replace('--min-', '--max-'));
    if (!upper) return [];
    const [least, most] = [lower, upper].map((option) => command.getOptionValue(option.attributeName()));
    if (!(least > most)) return [];
    const message = `${lower.long} ${least} is above ${upper.long} ${most}, so nothing is left`;
    if (lower.long === '--min-words') throw new UsageError(message);
    return message;
  });
}

/** The warnings about a command line's flags: those with no effect or at odds, and a format that belies its file. */
export function flagWarnings(command: Command): string[] {
  const [name, flags, asked] = [nameOf(command), command.opts(), askedFormat(command)];
  const run: Run = { flags, paths: pathArguments(command), format: asked ?? endingOf(flags.out) };
  const warnings = new Map<string, string>();
  for (const rule of IDLE_RULES.filter(({ of }) => of?.includes(name) ?? true)) {
    for (const flag of rule.flags.filter((one) => isTyped(command, one) && !warnings.has(one))) {
      const circumstance = rule.when(run);
      if (circumstance) warnings.set(flag, `${flag} has no effect ${circumstance}`);
    }
  }
  return [...warnings.values(), ...crossedBounds(command)].concat(
    misleadingEnding(name, asked, flags.out) ?? [],
  );
}

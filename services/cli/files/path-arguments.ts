import type { Argument, Command, Option } from 'commander';
import { InputError } from '../../../core/errors.ts';
import { nameOf } from '../flags.ts';
import { OldSpelling } from '../old-spellings.ts';
import { inputPath, inputPaths, typedPath } from './typed-paths.ts';

/** A flag or an argument names files if its placeholder says so. All are inputs, but for these flags. */
export const OUTPUT_FLAGS = ['--out', '--links', '--tokens', '--rules-log'];
const FILE_FLAG = /[<|](file|folder|path)s?(\.\.\.)?>/;
const FILE_ARGUMENT = /^(paths?|files?|folders?|inputs|list|gold)$/;
/** These also take what is no file: the name of something stored, or a tag such as `*`. */
const FILE_OR_OTHER = /\|file>|^inputs$/;
const ENDS_AS_FILES_DO = /\.[a-z]\w+$|[/\\]\*$/i;

export function fileOptionsOf(command: Command): Option[] {
  return command.options.filter((option) => FILE_FLAG.test(option.flags) && !(option instanceof OldSpelling));
}

export function takesFiles(argument: Argument): boolean {
  return FILE_ARGUMENT.test(argument.name());
}

function filesOrOthers(typed: string[], expand: (one: string) => string | string[]): string[] {
  return typed.flatMap((one) => {
    try {
      return ENDS_AS_FILES_DO.test(one) ? expand(one) : one;
    } catch (error) {
      if (error instanceof InputError) return one;
      throw error;
    }
  });
}

/** A value is a path, a list of paths, or a list of objects that have one each. */
function expanded(value: unknown, taker: string, placeholder: string): unknown {
  const takesOthers = FILE_OR_OTHER.test(placeholder);
  const one = (typed: string): string => inputPath(typed, taker);
  if (typeof value === 'string') return takesOthers ? filesOrOthers([value], one)[0] : one(value);
  if (!Array.isArray(value)) return value;
  if (value.every((item) => typeof item === 'string'))
    return takesOthers ? filesOrOthers(value, (typed) => inputPaths([typed])) : inputPaths(value);
  return value.flatMap((item) => inputPaths([item.path]).map((path) => ({ ...item, path })));
}

/** Replaces every path that a command was given by what it stands for, before anything looks at it. */
export function expandPaths(command: Command): void {
  for (const [i, argument] of command.registeredArguments.entries()) {
    if (takesFiles(argument))
      command.processedArgs[i] = expanded(command.processedArgs[i], nameOf(command), argument.name());
  }
  for (const option of fileOptionsOf(command)) {
    const [key, flag = ''] = [option.attributeName(), option.long];
    const [value, source] = [command.getOptionValue(key), command.getOptionValueSource(key)];
    if (value === undefined) continue;
    const paths = OUTPUT_FLAGS.includes(flag) ? typedPath(value) : expanded(value, flag, option.flags);
    command.setOptionValueWithSource(key, paths, source);
  }
}

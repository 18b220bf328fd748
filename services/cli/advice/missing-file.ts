import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { fileOptionsOf, OUTPUT_FLAGS } from '../files/path-arguments.ts';
import { valuesOf } from '../flags.ts';
import { nearest } from '../help/nearest.ts';
import { endingOf } from './endings.ts';

function nearestFile(path: string): string | undefined {
  try {
    const name = nearest(basename(path), readdirSync(dirname(path)));
    return name && path.slice(0, path.lastIndexOf(basename(path))) + name;
  } catch {
    return undefined;
  }
}

/** The name that the shell split at its spaces, of which `part` is the first word. */
function unquotedName(part: string, words: string[]): string | undefined {
  const following = words.slice(words.indexOf(part));
  return following.map((_, i) => following.slice(0, i + 1).join(' ')).find(existsSync);
}

/** The likeliest reason why a path that the user gave is not there. */
export function adviceOnMissing(path: string, command: Command): string | undefined {
  const option = fileOptionsOf(command).find((one) =>
    [command.getOptionValue(one.attributeName())].flat().includes(path),
  );
  if (OUTPUT_FLAGS.includes(option?.long ?? '')) return `make the folder ${dirname(path)} first`;
  if (/^[–—]\w/.test(path)) return `a flag begins with two hyphens, as in --${path.slice(1)}`;
  const whole = option ? undefined : unquotedName(path, command.args);
  if (whole) return `put a name that has spaces in quotes, as in "${whole}"`;
  const near = nearestFile(path);
  if (near) return `did you mean ${near}?`;
  const flag = (long: string) => command.options.find((one) => one.long === long);
  if (option?.long === '--terms' && !endingOf(path))
    return `a stored one goes with ${flag('--list') ? '--list' : '--termbase'}`;
  const formats = flag('--format');
  const isLast = command.args.length > 1 && command.args.at(-1) === path;
  if (isLast && formats && valuesOf(formats).includes(endingOf(path) ?? '') && !command.opts().out)
    return `if it is to be written, put --out before it`;
  return undefined;
}

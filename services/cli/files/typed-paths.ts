import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename } from 'node:path';
import { InputError, UsageError } from '../../../core/errors.ts';
import { portablePath } from '../../../core/system/paths.ts';
import { counted } from '../../../core/text/counted.ts';
import { expandWildcards, hasWildcards, isThere } from '../../../formats/io/wildcards.ts';

const FILE_LIKE = /[/\\*]|^-$|\.(tbx|xml|xlsx?|ods|csv|tsv|tab|txt|jsonl?|po|tmx|xlf|sdltb)$/i;

/** Where a flag also takes the name of something stored: whether there is such a file, or the text looks like one. */
export function namesFile(typed: string): boolean {
  return FILE_LIKE.test(typed) || (existsSync(typed) && !statSync(typed).isDirectory());
}

/** What Word, Excel and PowerPoint keep beside a document while it is open. */
const isOfficeLock = (path: string): boolean => basename(path).startsWith('~$');

/** Windows reads the end of `"my folder\"` as a quote inside the name, which then runs to the end of the line. */
function withoutStrayQuote(typed: string): string {
  if (process.platform !== 'win32' || !typed.includes('"')) return typed;
  const [path, rest] = typed.split(/"(.*)/s);
  if (rest === '') return `${path}\\`;
  throw new UsageError(`Windows ran "${path}\\" together with what follows it; leave out its last backslash`);
}

/** Does for a path what a Unix shell would have, and cmd and PowerShell have not. */
export function typedPath(typed: string): string {
  const path = portablePath(withoutStrayQuote(typed));
  return /^~(\/|$)/.test(path) && !isThere('~') ? portablePath(homedir()) + path.slice(1) : path;
}

function matchesOf(path: string): string[] {
  if (!hasWildcards(path) || isThere(path)) return [path];
  const matches = expandWildcards(path).map((match) => portablePath(match));
  if (matches.length === 0) throw new InputError('no file or folder matches', { file: path });
  return matches;
}

/** The files and folders that arguments stand for. A shell's own `*.docx` takes in Office's locks, which are dropped. */
export function inputPaths(typed: string[]): string[] {
  const paths = typed.map(typedPath).flatMap(matchesOf);
  return paths.every(isOfficeLock) ? paths : paths.filter((path) => !isOfficeLock(path));
}

/** For the argument or flag called `taker`, which takes one file. */
export function inputPath(typed: string, taker: string): string {
  const paths = inputPaths([typed]);
  if (paths.length === 1) return paths[0];
  const first = paths.slice(0, 2).join(', ') + (paths.length > 2 ? ' …' : '');
  throw new UsageError(
    `${taker} takes one file, but ${typed} matches ${counted(paths.length, 'file')}: ${first}`,
  );
}

import { type BigIntStats, fstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { UsageError } from '../../../core/errors.ts';
import { foldedName } from '../../../core/system/paths.ts';
import { type FoundFile, findFiles, identityOf } from '../../../formats/io/find-files.ts';
import { fileReads, type InputFile } from '../../../formats/io/input-file.ts';
import type { FindOptions } from '../../../formats/own-outputs/find-documents.ts';
import { warn } from '../messages.ts';

/** A path as the user gave it. `-` is standard input or output. */
export interface NamedPath {
  path: string;
  /** The flag that gave it, for messages. */
  flag?: string;
}

export interface Input extends NamedPath {
  /** The flag of the output that may take its place, in a command that edits a file. */
  replacedBy?: string;
}

const MOST_LINKS = 40;

// What this process reads and writes, by each file's identity.
const inputs = new Map<string, Input[]>();
const outputs = new Map<string, NamedPath>();
/** Outputs that may be read first: a file that is edited in place, and an earlier result in an input folder. */
const replaceable = new Set<string>();
/** Also what no argument names, such as a treebank's other layers. */
const opened = new Set<string>();
fileReads.subscribe((path) => opened.add(String(path)));

export function isStandardOutput(out: string | undefined): out is undefined | '-' {
  return out === undefined || ['-', '/dev/stdout', '/dev/fd/1'].includes(out);
}

export function statusOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Where a path leads through its links, even if nothing is there yet. */
export function placeOf(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
  }
  const folder = placeOf(dirname(path), links);
  try {
    const target = readlinkSync(path);
    if (links < MOST_LINKS) return placeOf(isAbsolute(target) ? target : folder + sep + target, links + 1);
  } catch {
    // It is no link.
  }
  return join(folder, basename(path));
}

/** A pipe, a device or a folder has none: writing there replaces nothing. */
function fileIdentity(file: string | number): string | undefined {
  const status = statusOf(file);
  return status?.isFile() ? identityOf(status, file) : undefined;
}

function outputIdentity(path: string): string | undefined {
  if (isStandardOutput(path)) return fileIdentity(1);
  return statusOf(path) ? fileIdentity(path) : foldedName(placeOf(path));
}

function describe({ path, flag }: NamedPath, stream: string): string {
  return path === '-' ? stream : flag ? `${flag} ${path}` : path;
}

function overwriting(output: NamedPath, input: string): UsageError {
  const name = describe(output, 'standard output');
  return new UsageError(
    `${name} is an input (${input}), and inputs are never overwritten; name another output`,
  );
}

function checkClash(identity: string): void {
  const output = outputs.get(identity);
  if (!output) return;
  for (const input of inputs.get(identity) ?? []) {
    const isEdited = input.replacedBy !== undefined && input.replacedBy === output.flag;
    if (!isEdited || isStandardOutput(output.path))
      throw overwriting(output, describe(input, 'standard input'));
    replaceable.add(identity);
  }
}

/** From now on no output may be this file, under any name. */
export function protectInput(input: Input): void {
  const identity = fileIdentity(input.path === '-' ? 0 : input.path);
  if (identity === undefined) return;
  inputs.set(identity, [...(inputs.get(identity) ?? []), input]);
  checkClash(identity);
}

/** Refuses an output that is an input, or another output, under any name. Claiming one again changes nothing. */
export function claimOutput(output: NamedPath): void {
  const identity = outputIdentity(output.path);
  if (identity === undefined) return;
  const other = outputs.get(identity) ?? output;
  const isAgain = other.path === output.path && (output.flag === undefined || output.flag === other.flag);
  if (!isAgain && ![other, output].every(({ path }) => isStandardOutput(path))) {
    const both = [other, output].map((one) => describe(one, 'standard output')).join(' and ');
    throw new UsageError(`${both} are the same file; each output needs a file of its own`);
  }
  outputs.set(identity, other);
  checkClash(identity);
}

/** Refuses a claimed output that is one of the files in these folders, unless it is empty or our own. */
export async function protectFolders(folders: string[]): Promise<void> {
  const sizeOf = ({ path }: NamedPath): bigint | undefined =>
    statusOf(isStandardOutput(path) ? 1 : path)?.size;
  if (folders.length === 0 || ![...outputs.values()].some(sizeOf)) return;
  const files: FoundFile[] = [];
  for await (const file of findFiles(folders)) files.push(file);
  const names = new Set(files.map(({ name }) => basename(name)));
  const { ownOutputKind } = await import('../../../formats/own-outputs/recognise.ts');
  for (const file of files) {
    const output = file.identity && outputs.get(file.identity);
    if (!file.identity || !output) continue;
    if (sizeOf(output) && !(await ownOutputKind(file, names)))
      throw overwriting(output, `${file.name}, in a folder that is read`);
    replaceable.add(file.identity);
  }
}

/** The last look before files are replaced: refuses one that has been read, although no argument named it. */
export function checkUnread(paths: string[]): void {
  const existing = new Map(paths.map((path) => [fileIdentity(path), path]));
  for (const identity of [undefined, ...replaceable]) existing.delete(identity);
  for (const input of existing.size > 0 ? opened : []) {
    const identity = fileIdentity(input);
    const path = existing.get(identity);
    if (identity && path) throw overwriting(outputs.get(identity) ?? { path }, input);
  }
}

/** The files that a command's arguments name, less our own outputs in folders, of which the user is told. */
export async function* documentsAt(
  paths: string[],
  wanted?: FindOptions['wanted'],
): AsyncGenerator<InputFile> {
  const { findDocuments } = await import('../../../formats/own-outputs/find-documents.ts');
  yield* findDocuments(paths, { warn, wanted, isOutput: (identity) => outputs.has(identity) });
}

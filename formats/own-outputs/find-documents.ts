import { basename, resolve } from 'node:path';
import { type FoundFile, findFiles } from '../io/find-files.ts';
import type { InputFile } from '../io/input-file.ts';
import { ownOutputKind } from './recognise.ts';

const FILES_AT_ONCE = 16;
/** Outputs that hold text in their own right: a folder with nothing else was meant to be read. */
const TEXT_KINDS = ['a glossary', 'a memory', 'a termbase', 'tagged text'];

export interface FindOptions {
  warn(message: string): void;
  /** Whether the file of this identity is being written by the present run. */
  isOutput?(identity: string): boolean;
  /** A kind of output that is this reader's proper input. */
  wanted?: 'tagged text' | 'a memory';
}

/** As `findFiles`, but termloom's own outputs are left out of folders, each with a warning. */
export async function* findDocuments(
  paths: string[],
  { warn, isOutput, wanted }: FindOptions,
): AsyncGenerator<InputFile> {
  const files: FoundFile[] = [];
  for await (const file of findFiles(paths)) files.push(file);
  const names = new Set(files.map(({ name }) => basename(name)));
  const isWritten = ({ identity }: FoundFile): boolean => identity !== undefined && !!isOutput?.(identity);
  const kindOf = async (file: FoundFile): Promise<string | undefined> => {
    if (file.identity === undefined) return undefined;
    return isWritten(file) ? 'the output' : ownOutputKind(file, names);
  };
  const kinds: (string | undefined)[] = [];
  for (let from = 0; from < files.length; from += FILES_AT_ONCE)
    kinds.push(...(await Promise.all(files.slice(from, from + FILES_AT_ONCE).map(kindOf))));

  const kept: unknown[] = kinds.includes(undefined) ? [wanted] : TEXT_KINDS;
  const named = new Set(paths.map((path) => resolve(path)));
  for (const [i, file] of files.entries()) {
    const kind = kinds[i];
    if (kind === undefined || kept.includes(kind)) yield file;
    else if (isWritten(file)) warn(`${file.name}: skipped: is this command's own output`);
    else if (!named.has(resolve(file.name)))
      warn(`${file.name}: skipped: is termloom's own output (${kind}); name the file to have it read`);
  }
}

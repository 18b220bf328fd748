import { randomUUID } from 'node:crypto';
import { renameSync } from 'node:fs';
import { rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { onceLetGo } from '../../core/system/held-files.ts';
import type { TreeDocument } from '../../core/treebanks/document.ts';
import { fileAt, fileSystemError, type InputFile } from '../io/input-file.ts';
import { type Backend, type EncodeOptions, encodeTreeDocument, readTreeDocument } from './backends.ts';
import { findRelated, type TreebankOptions } from './related-files.ts';

export interface LoadOptions extends Omit<TreebankOptions, 'sibling'> {
  backends?: Backend[];
  /** Further files or folders in which to look for schemas and layers. */
  resources?: string[];
}

async function fileIfAny(path: string): Promise<InputFile | undefined> {
  const status = await stat(path).catch(() => undefined);
  return status?.isFile() ? fileAt(path) : undefined;
}

/** Finds files in or below the folder of `path`, and by name among `resources`. It finds nothing else. */
export function filesBeside(path: string, resources: string[] = []): NonNullable<TreebankOptions['sibling']> {
  const folder = dirname(path);
  return async (wanted) => {
    const way = relative(folder, resolve(folder, wanted));
    const isInside = !isAbsolute(way) && way.split(sep)[0] !== '..';
    const name = basename(wanted);
    const given = resources.map((resource) =>
      basename(resource) === name ? resource : join(resource, name),
    );
    for (const candidate of [...(isInside ? [join(folder, way)] : []), ...given]) {
      const file = await fileIfAny(candidate);
      if (file) return file;
    }
    return undefined;
  };
}

export function loadTreeDocument(path: string, options: LoadOptions = {}): Promise<TreeDocument> {
  return readTreeDocument(fileAt(path), { ...options, sibling: filesBeside(path, options.resources) });
}

/** The bytes to save at `path`: compressed if it ends in `.gz`, and holding the schema unless that is beside it. */
export async function encodeForPath(
  document: TreeDocument,
  path: string,
  options: EncodeOptions = {},
): Promise<Uint8Array> {
  const schema = await findRelated(document.pml?.schemaHref ?? '', '.', { sibling: filesBeside(path) });
  return encodeTreeDocument(document, { gzip: path.endsWith('.gz'), embedsSchema: !schema, ...options });
}

/** Replaces the file whole or not at all. */
export async function saveTreeDocument(
  document: TreeDocument,
  path = document.name,
  options: EncodeOptions = {},
): Promise<void> {
  const bytes = await encodeForPath(document, path, options);
  const draft = join(dirname(path), `.${randomUUID()}.part`);
  try {
    await writeFile(draft, bytes, { mode: (await stat(path).catch(() => undefined))?.mode });
    onceLetGo(() => renameSync(draft, path));
  } catch (error) {
    await rm(draft, { force: true });
    throw fileSystemError(path, error);
  }
  document.isUnsaved = false;
}

import { NotFoundError } from '../../../core/errors.ts';
import type { TreeDocument } from '../../../core/treebanks/document.ts';
import type { TreeNode } from '../../../core/treebanks/node.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { checkEncoding } from '../../../formats/io/text/encodings.ts';
import { readTreeDocument } from '../../../formats/treebanks/backends.ts';
import { filesBeside } from '../../../formats/treebanks/on-disk.ts';
import type { TreebankOptions } from '../../../formats/treebanks/related-files.ts';
import { type FileTree, readTrees } from '../../../formats/treebanks/trees.ts';
import { warn } from '../messages.ts';

export interface TreebankFlags {
  resources?: string[];
  encoding?: string;
  out?: string;
}

export function warnAbout(name: string): (message: string) => void {
  return (message) => warn(`${name}: ${message}`);
}

function optionsFor(path: string, { resources, encoding }: TreebankFlags): TreebankOptions {
  return {
    encoding: encoding && checkEncoding(encoding),
    sibling: filesBeside(path, resources),
    warn: warnAbout(path),
  };
}

export async function openDocument(
  path: string,
  flags: TreebankFlags,
  { skipReferences = false } = {},
): Promise<TreeDocument> {
  return readTreeDocument(await inputFile(path), { ...optionsFor(path, flags), skipReferences });
}

export async function* openTrees(path: string, flags: TreebankFlags): AsyncIterable<FileTree> {
  yield* readTrees(await inputFile(path), optionsFor(path, flags));
}

export function nodeNamed(document: TreeDocument, id: string): TreeNode {
  const node = document.nodesById().get(id);
  if (!node) throw new NotFoundError(`${document.name} has no node ${id}`);
  return node;
}

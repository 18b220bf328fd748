import iconv from 'iconv-lite';
import { InputError } from '../../../core/errors.ts';
import type { TreeDocument } from '../../../core/treebanks/document.ts';
import { type FsDeclaration, FsHeader } from '../../../core/treebanks/fs-header.ts';
import type { TreeNode } from '../../../core/treebanks/node.ts';
import { memberWithRole } from '../../../core/treebanks/schema.ts';
import { textsWithin } from '../../../core/treebanks/values.ts';
import { tailLines } from './tail.ts';
import { formatTree } from './tree-line.ts';

/** A document in the FS format and in its own encoding, which the first line declares. */
export function encodeFs(document: TreeDocument): Buffer {
  // The declaration could not be read in UTF-16.
  const encoding = !document.encoding || /^utf-?16/i.test(document.encoding) ? 'utf-8' : document.encoding;
  const header = completeHeader(document);
  const lines = [
    `@E ${encoding}`,
    ...header.declarations.map(
      ({ kind, modifier, name, values }) => `@${kind}${modifier} ${[name, ...values].join('|')}`,
    ),
    '',
    ...document.trees.map((root) => formatTree(root, header, flatValues)),
    ...tailLines(document),
  ];
  const text = `${lines.join('\n')}\n`;
  const bytes = iconv.encode(text, encoding);
  if (iconv.decode(bytes, encoding) !== text) {
    throw new InputError(`has characters that ${encoding} cannot hold; save it as utf-8`, {
      file: document.name,
    });
  }
  return bytes;
}

/** FS values are flat: a nested one goes under its path, such as `m/form`, and several are joined by `|`. */
function flatValues(node: TreeNode): Map<string, string> {
  const values = new Map<string, string>();
  for (const [path, text] of textsWithin(node))
    values.set(path, values.has(path) ? `${values.get(path)}|${text}` : text);
  return values;
}

/** The document's header, with a line more for each attribute that only its nodes have. */
function completeHeader({ header, trees }: TreeDocument): FsHeader {
  const declarations: FsDeclaration[] = [...header.declarations];
  const declared = new Set(header.attributes);
  for (const node of trees.flatMap((root) => root.subtree())) {
    for (const [name] of textsWithin(node)) {
      if (declared.has(name)) continue;
      declared.add(name);
      const isOrder = memberWithRole(node.type, '#ORDER')?.name === name;
      declarations.push({ kind: isOrder ? 'N' : 'P', modifier: '', name, values: [] });
    }
  }
  return new FsHeader(declarations);
}

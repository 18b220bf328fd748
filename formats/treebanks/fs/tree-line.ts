// A node is `[fields]`, then optionally its children in parentheses: `[turns,Pred]([wind,Sb],[rotor,Obj])`.
import { InputError, type InputLocation } from '../../../core/errors.ts';
import type { FsHeader } from '../../../core/treebanks/fs-header.ts';
import { TreeNode } from '../../../core/treebanks/node.ts';
import { LIMITS } from '../../io/limits.ts';

export function parseTree(line: string, header: FsHeader, location: InputLocation): TreeNode {
  let at = 0;
  const fail = (reason: string): never => {
    throw new InputError(reason, { ...location, column: at + 1 });
  };
  const accept = (character: string) => line[at] === character && ++at > 0;

  /** Text up to one of `ends`, with its escapes undone. */
  const readUntil = (ends: string): string => {
    const start = at;
    while (at < line.length && !ends.includes(line[at])) at += line[at] === '\\' ? 2 : 1;
    return line.slice(start, at).replace(/\\([\\,=[\]])/g, '$1');
  };

  const readNode = (depth: number): TreeNode => {
    if (depth > LIMITS.markupDepth) fail(`the tree is more than ${LIMITS.markupDepth} levels deep`);
    if (!accept('[')) fail('expected "[" to start a node');
    const node = new TreeNode();
    let cursor = 0;
    do {
      let value = readUntil(',]=');
      if (accept('=')) {
        cursor = header.attributes.indexOf(value);
        if (cursor < 0) fail(`the header declares no attribute "${value}"`);
        value = readUntil(',]');
      } else {
        while (cursor < header.attributes.length && !takesBareValue(header, cursor)) cursor++;
        if (cursor >= header.attributes.length && value !== '')
          fail('a node has more values than attributes');
      }
      if (value !== '') node.set(header.attributes[cursor], value);
      cursor++;
    } while (accept(','));
    if (!accept(']')) fail('expected "]" to end a node');
    if (accept('(')) {
      do node.attach(readNode(depth + 1));
      while (accept(','));
      if (!accept(')')) fail('expected ")" after the children of a node');
    }
    return node;
  };

  const root = readNode(1);
  return at < line.length ? fail('text follows the end of the tree') : root;
}

function takesBareValue(header: FsHeader, position: number): boolean {
  const name = header.attributes[position];
  return header.is(name, 'P') || header.is(name, 'N') || header.is(name, 'W');
}

/** `valuesOf` gives the text of each of a node's attributes. */
export function formatTree(
  node: TreeNode,
  header: FsHeader,
  valuesOf: (node: TreeNode) => ReadonlyMap<string, string>,
): string {
  const values = valuesOf(node);
  const fields: string[] = [];
  let followsWritten = true;
  for (const name of header.attributes) {
    const value = values.get(name) || (header.is(name, 'O') ? '-' : '');
    if (value)
      fields.push(
        followsWritten && header.is(name, 'P') ? escaped(value) : `${escaped(name)}=${escaped(value)}`,
      );
    followsWritten = value !== '';
  }
  const children = node.children.map((child) => formatTree(child, header, valuesOf));
  return `[${fields.join(',')}]${children.length > 0 ? `(${children.join(',')})` : ''}`;
}

/** The format has no way to write a line break. */
function escaped(text: string): string {
  return text.replace(/[\\,=[\]]/g, '\\$&').replace(/[\r\n]+/g, ' ');
}

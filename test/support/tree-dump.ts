import { TreeNode } from '../../core/treebanks/node.ts';
import { Alternatives, Fields, Sequence } from '../../core/treebanks/values.ts';

/** A PML value as plain data, for comparing. */
export function dump(value) {
  if (Array.isArray(value)) return value.map(dump);
  if (value instanceof Alternatives) return { either: dump(value.items) };
  if (value instanceof Sequence) return value.elements.map(({ name, value: inner }) => [name, dump(inner)]);
  if (!(value instanceof Fields)) return value;
  const fields = Object.fromEntries([...value].map(([name, inner]) => [name, dump(inner)]));
  return value instanceof TreeNode && value.children.length > 0
    ? { ...fields, '#children': dump(value.children) }
    : fields;
}

/** All that saving must keep. */
export function dumpDocument({ trees, pml, header, patterns, hint, tail }) {
  const instance = pml && {
    root: dump(pml.root),
    around: dump([new Sequence(pml.prolog), new Sequence(pml.epilog)]),
    references: pml.references.map(({ id, name, href }) => [id, name, href]),
  };
  return { trees: dump(trees), instance, header: header.declarations, patterns, hint, tail };
}

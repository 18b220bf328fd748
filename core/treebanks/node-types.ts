import { UsageError } from '../errors.ts';
import type { TreeDocument } from './document.ts';
import { ELEMENT_NAME, TreeNode } from './node.ts';
import { childTypes, type Declaration, type NodeType, treeTypes } from './schema.ts';

/** Whether a root, or a root of this type, may stand among a document's trees. Without a schema, any may. */
export function acceptsTree(document: TreeDocument, root: TreeNode | Declaration): boolean {
  const wanted = root instanceof TreeNode ? root.type : root;
  return !document.pml || treeTypes(document.pml.schema).some(({ type }) => type === wanted);
}

/**
 * Gives a node the type that its place in the tree allows, and returns that alone. Where several fit and
 * `choose` picks none, it leaves the node untyped and returns them all. It throws where none fits.
 */
export function determineNodeType(
  document: TreeDocument,
  node: TreeNode,
  choose?: (candidates: NodeType[]) => NodeType | undefined,
): NodeType[] {
  const elementName = node.text(ELEMENT_NAME) || undefined;
  if (node.type) return [{ type: node.type, elementName }];
  if (!document.pml) throw new UsageError('a document without a schema has no node types');
  const allowed = node.parent
    ? determineNodeType(document, node.parent).flatMap(({ type }) => childTypes(type))
    : treeTypes(document.pml.schema);
  const fitting = allowed.filter(({ type }) => node.children.length === 0 || childTypes(type).length > 0);
  if (fitting.length === 0) throw new UsageError('the schema allows no such node in this place');

  const named = elementName && fitting.find((candidate) => candidate.elementName === elementName);
  const chosen = named || (fitting.length === 1 ? fitting[0] : choose?.(fitting));
  if (!chosen) return fitting;
  node.type = chosen.type;
  if (chosen.elementName) node.set(ELEMENT_NAME, chosen.elementName);
  return [chosen];
}

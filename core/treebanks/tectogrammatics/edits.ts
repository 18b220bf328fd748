// Deleting a node leaves references to it, such as coreference, as they are.
import { UsageError } from '../../errors.ts';
import type { TreeDocument } from '../document.ts';
import { sortedBy, TreeNode } from '../node.ts';

const NODE_TYPE = 't-node.type';

function orderOf(node: TreeNode): number {
  return Number(node.text('deepord'));
}

function attachInOrder(parent: TreeNode, child: TreeNode): TreeNode {
  const position = parent.children.findIndex((sibling) => orderOf(sibling) >= orderOf(child));
  return parent.attach(child, position < 0 ? undefined : position);
}

function shiftOrders(root: TreeNode, above: number, by: number): void {
  for (const node of root.subtree())
    if (orderOf(node) > above) node.set('deepord', String(orderOf(node) + by));
}

/** An id that no node of the tree has: the root's, then `a` and a number. */
export function newId(node: TreeNode): string {
  const [root, ...descendants] = node.root.subtree();
  const highest = descendants.reduce(
    (most, { id }) => Math.max(most, Number(/a(\d+)$/.exec(id)?.[1] ?? 0)),
    0,
  );
  return `${root.id}a${highest + 1}`;
}

/** Gives a node the type of the document's tectogrammatical nodes. */
export function initialiseNode(document: TreeDocument, node: TreeNode): TreeNode {
  node.type = document.pml?.schema.types.get(NODE_TYPE);
  if (!node.type)
    throw new UsageError(`${document.name} is not tectogrammatical: its schema has no ${NODE_TYPE}`);
  return node;
}

/** Adds a child directly after its parent in the deep order. It has only its id and that order. */
export function newNode(document: TreeDocument, parent: TreeNode, id = newId(parent)): TreeNode {
  if (document.nodesById().has(id)) throw new UsageError(`the id ${id} is already in use`);
  const node = initialiseNode(document, TreeNode.of({ id, deepord: String(orderOf(parent) + 1) }));
  shiftOrders(parent.root, orderOf(parent), 1);
  document.forgetIds();
  return attachInOrder(parent, node);
}

/** Its children go to its parent. A root is not deleted. */
export function deleteNode(document: TreeDocument, node: TreeNode): void {
  const { parent } = node;
  if (!parent) return;
  for (const child of [...node.children]) attachInOrder(parent, child);
  node.detach();
  shiftOrders(parent.root, orderOf(node), -1);
  document.forgetIds();
}

/** What remains is numbered again from 0. A root is not deleted. */
export function deleteSubtree(document: TreeDocument, node: TreeNode): void {
  const { root } = node;
  if (node === root) return;
  node.detach();
  const remaining = sortedBy(root.subtree(), (one) => one.text('deepord'));
  for (const [order, one] of remaining.entries()) one.set('deepord', String(order));
  document.forgetIds();
}

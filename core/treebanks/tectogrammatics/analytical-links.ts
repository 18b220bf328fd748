import type { TreeDocument } from '../document.ts';
import { sortedBy, type TreeNode } from '../node.ts';

export function isTectogrammatical(root: TreeNode): boolean {
  return root.has('atree.rf') || root.text('nodetype') === 'root';
}

/** The analytical layer of a tectogrammatical document, if it was found. */
export function analyticalDocument(document: TreeDocument): TreeDocument | undefined {
  return document.pml?.references.find(({ name }) => name === 'adata')?.document;
}

/** A reference without the prefix that names its file: `x` for `a#x`. */
export function referencedId(reference: string): string {
  return reference.slice(reference.indexOf('#') + 1);
}

/** A root's reference to its analytical tree, or another node's to its lexical and then its auxiliary words. */
export function analyticalReferences(node: TreeNode): string[] {
  if (node.has('atree.rf')) return node.texts('atree.rf');
  return [...node.texts('a/lex.rf'), ...node.texts('a/aux.rf')];
}

export function analyticalIds(node: TreeNode): string[] {
  return analyticalReferences(node).map(referencedId);
}

/** It takes an id or a reference. */
export function analyticalNodeById(document: TreeDocument, id: string): TreeNode | undefined {
  return analyticalDocument(document)?.nodesById().get(referencedId(id));
}

/** References that lead nowhere are left out. */
export function analyticalNodes(document: TreeDocument, node: TreeNode): TreeNode[] {
  return analyticalReferences(node).flatMap((id) => analyticalNodeById(document, id) ?? []);
}

export function lexicalNode(document: TreeDocument, node: TreeNode): TreeNode | undefined {
  return analyticalNodeById(document, node.text('a/lex.rf'));
}

export function auxiliaryNodes(document: TreeDocument, node: TreeNode): TreeNode[] {
  return node.texts('a/aux.rf').flatMap((id) => analyticalNodeById(document, id) ?? []);
}

/** The root of the analytical tree of a node's sentence. */
export function analyticalTree(document: TreeDocument, node: TreeNode): TreeNode | undefined {
  return analyticalNodeById(document, node.root.text('atree.rf'));
}

/** The sentence of a node's tree. Like TrEd's, it ends with a space unless its last word forbids one. */
export function sentenceString(document: TreeDocument, node: TreeNode): string {
  const words = analyticalTree(document, node)?.subtree().slice(1) ?? [];
  return sortedBy(words, (word) => word.text('ord'))
    .map((word) => word.text('m/form') + (word.flag('m/w/no_space_after') ? '' : ' '))
    .join('');
}

import {
  effectiveAncestors,
  effectiveChildren,
  effectiveDescendants,
  effectiveParents,
  effectiveSiblings,
  expandCoordination,
  isCoordination,
  nearestNonMember,
} from './coordination.ts';
import type { TreeDocument } from './document.ts';
import type { TreeNode } from './node.ts';
import { analyticalDocument, analyticalNodes } from './tectogrammatics/analytical-links.ts';
import { isFiniteVerb, isInfinitive, isModalLemma, isPassive } from './tectogrammatics/verbs.ts';

export interface RelationOptions {
  /** Names a node; by default, its id. */
  nameOf?(node: TreeNode): string;
  warn?(message: string): void;
}

/** All that is known of a node's place in its tree, as plain data. Verb tests need the analytical layer. */
export function nodeRelations(
  document: TreeDocument,
  node: TreeNode,
  { nameOf = ({ id }) => id, warn }: RelationOptions = {},
): Record<string, string | string[] | boolean | null> {
  const names = (nodes: TreeNode[]) => nodes.map((one) => nameOf(one));
  return {
    id: nameOf(node),
    eParents: names(effectiveParents(node)),
    eChildren: names(effectiveChildren(node, warn)),
    eSiblings: names(effectiveSiblings(node)),
    eAncestors: names(effectiveAncestors(node)),
    eDescendants: names(effectiveDescendants(node)),
    parent: node.parent ? nameOf(node.parent) : null,
    isCoord: isCoordination(node),
    expandCoord: names(expandCoordination(node)),
    expandCoordKeep: names(expandCoordination(node, { keep: true })),
    nearestNonMember: nameOf(nearestNonMember(node)),
    ...(analyticalDocument(document) && {
      aNodes: analyticalNodes(document, node).map(({ id }) => id),
      isFiniteVerb: isFiniteVerb(document, node),
      isPassive: isPassive(document, node),
      isInfinitive: isInfinitive(document, node),
      isModalLemma: isModalLemma(node.text('t_lemma')),
    }),
  };
}

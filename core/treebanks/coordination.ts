// Prague trees hang conjuncts, and what they share, below the conjunction. Effective relations look through it.
// Mikulová et al. (2006), "Annotation on the tectogrammatical level in the Prague Dependency Treebank".
import type { TreeNode } from './node.ts';

const COORDINATING_FUNCTORS = new Set('ADVS APPS CONFR CONJ CONTRA CSQ DISJ GRAD OPER REAS'.split(' '));

/** An analytical function without the suffix by which FS files mark members and parentheses. */
export function analyticalFunction(node: TreeNode): string {
  return node.text('afun').split('_')[0];
}

/** Whether a node heads a coordination or an apposition, on the tectogrammatical or the analytical layer. */
export function isCoordination(node: TreeNode): boolean {
  const functor = node.get('functor');
  if (functor !== undefined) return typeof functor === 'string' && COORDINATING_FUNCTORS.has(functor);
  return /^(Coord|Apos)$/.test(analyticalFunction(node));
}

/** On the analytical layer a member's preposition or conjunction stands between it and the head, and counts too. */
export function isMember(node: TreeNode): boolean {
  if (node.flag('is_member') || /_(Co|Ap)/.test(node.text('afun'))) return true;
  return /^Aux[PC]$/.test(analyticalFunction(node)) && node.children.some(isMember);
}

/** The conjuncts of a coordination, however nested; any other node alone. With `keep`, heads come too. */
export function expandCoordination(node: TreeNode, { keep = false } = {}): TreeNode[] {
  if (!isCoordination(node)) return [node];
  const members = node.children.filter(isMember).flatMap((member) => expandCoordination(member, { keep }));
  return keep ? [node, ...members] : members;
}

/** The head of the highest coordination of which a node is a member, or else the node. */
export function nearestNonMember(node: TreeNode): TreeNode {
  let highest = node;
  while (highest.parent && isMember(highest)) highest = highest.parent;
  return highest;
}

export function effectiveParents(node: TreeNode): TreeNode[] {
  if (isCoordination(node)) return [];
  const parent = (isMember(node) ? node.ancestors().find(isOutermostHead) : node)?.parent;
  return parent ? expandCoordination(parent) : [];
}

/** A node's own dependents, then those that it shares with its fellow conjuncts. */
export function effectiveChildren(node: TreeNode, warn?: (message: string) => void): TreeNode[] {
  if (isCoordination(node)) return [];
  const own = dependentsOf(node);
  if (!isMember(node)) return own;
  const shared: TreeNode[] = [];
  for (let from = node; from.parent; from = from.parent) {
    shared.push(...dependentsOf(from.parent, from));
    if (isOutermostHead(from.parent)) return [...own, ...shared];
  }
  warn?.(`node ${node.id} is marked as a member, but stands in no coordination`);
  return own;
}

/** A sibling is listed once for each effective parent that it shares. Fellow conjuncts are no siblings. */
export function effectiveSiblings(node: TreeNode): TreeNode[] {
  const own = nearestNonMember(node);
  const children = effectiveParents(node).flatMap((parent) => effectiveChildren(parent));
  return children.filter((child) => nearestNonMember(child) !== own);
}

export function effectiveDescendants(node: TreeNode): TreeNode[] {
  return closure(node, effectiveChildren);
}

export function effectiveAncestors(node: TreeNode): TreeNode[] {
  return closure(node, effectiveParents);
}

function closure(start: TreeNode, step: (node: TreeNode) => TreeNode[]): TreeNode[] {
  const found = new Set<TreeNode>();
  const visit = (node: TreeNode): void => {
    if (node.text('nodetype') === 'coap') return;
    for (const next of step(node)) {
      if (found.has(next)) continue;
      found.add(next);
      visit(next);
    }
  };
  visit(start);
  return [...found];
}

function isOutermostHead(node: TreeNode): boolean {
  return isCoordination(node) && !isMember(node);
}

function dependentsOf(node: TreeNode, except?: TreeNode): TreeNode[] {
  const children = node.children.filter((child) => child !== except && !isMember(child));
  return children.flatMap((child) => expandCoordination(child));
}

import { isCoordination, isMember } from '../coordination.ts';
import type { TreeNode } from '../node.ts';
import type { Edge, Stroke } from './picture.ts';

/** These hang in the tree without depending on their parent. */
const NON_DEPENDENTS = new Set(['PAR', 'PARTL', 'VOCAT', 'RHEM', 'CM', 'FPHR', 'PREC']);

const THICK: Stroke = { colour: 'line_normal', width: 3 };
const MEMBER: Stroke = { colour: 'line_member', width: 1 };

/** Thick halves trace a dependency through a coordination, from each member up to the effective parent. */
export function edgeOf(node: TreeNode): Edge {
  const { parent } = node;
  const hasTechnicalRoot = parent?.text('nodetype') === 'root' || parent?.text('ord') === '0';
  if (!parent || hasTechnicalRoot || NON_DEPENDENTS.has(node.text('functor'))) {
    return [{ colour: 'line_normal', width: 1, dash: 'dashed' }];
  }
  if (isCoordination(parent)) {
    if (!isMember(node)) return [{ colour: 'line_comm', width: 1 }];
    return isCoordination(node) ? [MEMBER] : [THICK, MEMBER];
  }
  // An analytical member may stand below its preposition, which then counts as a member too.
  if (isMember(node) && !(parent.has('afun') && isMember(parent))) return [{ colour: 'error', width: 2 }];
  return isCoordination(node) ? [MEMBER, THICK] : [{ colour: 'line_normal', width: 2 }];
}

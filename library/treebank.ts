// `termloom/treebank`: PML and FS documents, and tectogrammatical trees.
import type { TreeDocument } from '../core/treebank/document.ts';
import { type Colours, DEFAULT_COLOURS } from '../core/treebank/drawing/colours.ts';
import { type PictureOptions, pictureOf } from '../core/treebank/drawing/tree-picture.ts';
import type { TreeNode } from '../core/treebank/node.ts';
import { formatTreeSvg } from '../formats/svg/tree.ts';

export {
  effectiveAncestors,
  effectiveChildren,
  effectiveDescendants,
  effectiveParents,
  effectiveSiblings,
  expandCoordination,
  isCoordination,
  nearestNonMember,
} from '../core/treebank/coordination.ts';
export { TreeDocument } from '../core/treebank/document.ts';
export { TreeNode } from '../core/treebank/node.ts';
export { acceptsTree, determineNodeType } from '../core/treebank/node-types.ts';
export {
  analyticalDocument,
  analyticalIds,
  analyticalNodeById,
  analyticalNodes,
  analyticalReferences,
  analyticalTree,
  auxiliaryNodes,
  lexicalNode,
  sentenceString,
} from '../core/treebank/tectogrammatics/analytical-links.ts';
export {
  deleteNode,
  deleteSubtree,
  initialiseNode,
  newId,
  newNode,
} from '../core/treebank/tectogrammatics/edits.ts';
export {
  assignFrames,
  type ValencyFrame,
  type ValencyLexicon,
} from '../core/treebank/tectogrammatics/valency.ts';
export {
  isFiniteVerb,
  isInfinitive,
  isModalLemma,
  isPassive,
} from '../core/treebank/tectogrammatics/verbs.ts';
export { Alternatives, Fields, Sequence, type Value } from '../core/treebank/values.ts';
export { type Backend, encodeTreeDocument } from '../formats/treebank/backends.ts';
export { loadTreeDocument, saveTreeDocument } from '../formats/treebank/on-disk.ts';
export { readValencyLexicon } from '../formats/treebank/valency-lexicon.ts';

/** A tree as SVG. */
export function drawTree(
  document: TreeDocument,
  root: TreeNode,
  { colours, ...options }: PictureOptions & { colours?: Partial<Colours> } = {},
): string {
  return formatTreeSvg(pictureOf(document, root, options), { ...DEFAULT_COLOURS, ...colours });
}

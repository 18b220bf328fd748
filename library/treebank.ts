// `termloom/treebank`: PML and FS documents, and tectogrammatical trees.
import type { TreeDocument } from '../core/treebanks/document.ts';
import { type Colours, DEFAULT_COLOURS } from '../core/treebanks/drawing/colours.ts';
import { type PictureOptions, pictureOf } from '../core/treebanks/drawing/tree-picture.ts';
import type { TreeNode } from '../core/treebanks/node.ts';
import { formatTreeSvg } from '../formats/treebanks/svg.ts';

export {
  effectiveAncestors,
  effectiveChildren,
  effectiveDescendants,
  effectiveParents,
  effectiveSiblings,
  expandCoordination,
  isCoordination,
  nearestNonMember,
} from '../core/treebanks/coordination.ts';
export { TreeDocument } from '../core/treebanks/document.ts';
export { TreeNode } from '../core/treebanks/node.ts';
export { acceptsTree, determineNodeType } from '../core/treebanks/node-types.ts';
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
} from '../core/treebanks/tectogrammatics/analytical-links.ts';
export {
  deleteNode,
  deleteSubtree,
  initialiseNode,
  newId,
  newNode,
} from '../core/treebanks/tectogrammatics/edits.ts';
export {
  assignFrames,
  type ValencyFrame,
  type ValencyLexicon,
} from '../core/treebanks/tectogrammatics/valency.ts';
export {
  isFiniteVerb,
  isInfinitive,
  isModalLemma,
  isPassive,
} from '../core/treebanks/tectogrammatics/verbs.ts';
export { Alternatives, Fields, Sequence, type Value } from '../core/treebanks/values.ts';
export { type Backend, encodeTreeDocument } from '../formats/treebanks/backends.ts';
export { loadTreeDocument, saveTreeDocument } from '../formats/treebanks/on-disk.ts';
export { readValencyLexicon } from '../formats/treebanks/valency-lexicon.ts';

/** A tree as SVG. */
export function drawTree(
  document: TreeDocument,
  root: TreeNode,
  { colours, ...options }: PictureOptions & { colours?: Partial<Colours> } = {},
): string {
  return formatTreeSvg(pictureOf(document, root, options), { ...DEFAULT_COLOURS, ...colours });
}

// A tectogrammatical verb stands for a whole complex form, so these read the tags of all its analytical words.
import type { TreeDocument } from '../document.ts';
import type { TreeNode } from '../node.ts';
import { analyticalNodes } from './analytical-links.ts';

const MODAL_LEMMAS = new Set('dát dovést hodlat chtít mít moci muset musit smět umět'.split(' '));

function verbTags(document: TreeDocument, node: TreeNode): string[] {
  const tags = analyticalNodes(document, node).map((word) => word.text('m/tag'));
  return tags.filter((tag) => tag.startsWith('V'));
}

export function isFiniteVerb(document: TreeDocument, node: TreeNode): boolean {
  return verbTags(document, node).some((tag) => !/^V[sf]/.test(tag));
}

/** Whether the form is a passive participle and nothing else. */
export function isPassive(document: TreeDocument, node: TreeNode): boolean {
  const tags = verbTags(document, node);
  return tags.length === 1 && tags[0].startsWith('Vs');
}

export function isInfinitive(document: TreeDocument, node: TreeNode): boolean {
  return verbTags(document, node).length > 0 && !isFiniteVerb(document, node) && !isPassive(document, node);
}

/** It ignores a lemma's technical suffixes, as in `moci_^(mít_možnost)`. */
export function isModalLemma(lemma: string): boolean {
  return MODAL_LEMMAS.has(lemma.split(/[-`_]/)[0]);
}

import type { TreeDocument } from '../document.ts';
import { sortedBy, type TreeNode } from '../node.ts';
import { analyticalTree, isTectogrammatical } from '../tectogrammatics/analytical-links.ts';
import { CONTENT, Fields, itemsOf } from '../values.ts';

/** A node that stands for a word of the sentence. */
export interface TreeWord {
  node: TreeNode;
  form: string;
  /** As the treebank has it, with any technical suffix. */
  lemma: string;
  tag: string;
  hasSpaceAfter: boolean;
}

/** Schemas name things as they like. These are the names in the Prague treebanks and the usual conversions. */
const FORM_PATHS = ['m/form', 'form', 'token', 'word', CONTENT];
const LEMMA_PATHS = ['m/lemma', 'lemma'];
const TAG_PATHS = ['m/tag', 'tag', 'xpos', 'postag', 'pos'];
const LABEL_PATHS = ['afun', 'deprel', 'func', 'label'];

function firstText(node: Fields, paths: string[]): string {
  for (const path of paths) if (node.text(path) !== '') return node.text(path);
  return '';
}

function tokensOf(node: TreeNode): Fields[] {
  return itemsOf(node.at('m/w') ?? node.at('w')).filter((token) => token instanceof Fields);
}

/** A node's own word, or the tokens knitted into it; empty for a phrase or a technical root. */
export function formOf(node: TreeNode): string {
  if (node.text('afun') === 'AuxS') return '';
  const knitted = () => tokensOf(node).map((token) => firstText(token, FORM_PATHS));
  return firstText(node, FORM_PATHS) || knitted().join(' ');
}

export function lemmaOf(node: TreeNode): string {
  return firstText(node, LEMMA_PATHS);
}

export function tagOf(node: TreeNode): string {
  return firstText(node, TAG_PATHS);
}

/** A node's syntactic function or category. */
export function labelOf(node: TreeNode): string {
  return firstText(node, LABEL_PATHS);
}

/** The words of a tree from left to right. Those of a tectogrammatical tree are in its analytical one. */
export function wordsOf(document: TreeDocument, root: TreeNode): TreeWord[] {
  return surfaceNodes(document, root).flatMap((node) => {
    const form = formOf(node);
    if (form === '' || form === '???') return [];
    const isJoined =
      tokensOf(node).at(-1)?.flag('no_space_after') || node.flag('no_space_after') || node.flag('nospace');
    return [{ node, form, lemma: lemmaOf(node), tag: tagOf(node), hasSpaceAfter: !isJoined }];
  });
}

function surfaceNodes(document: TreeDocument, root: TreeNode): TreeNode[] {
  if (isTectogrammatical(root)) {
    return sortedBy(analyticalTree(document, root)?.subtree() ?? [], (node) => node.text('ord'));
  }
  const sentenceOrder = document.header.special('W');
  const nodes = document.orderedNodes(root, { includeHidden: true });
  return sentenceOrder ? sortedBy(nodes, (node) => node.text(sentenceOrder)) : nodes;
}

export function textOfWords(words: Pick<TreeWord, 'form' | 'hasSpaceAfter'>[]): string {
  return words
    .map(({ form, hasSpaceAfter }) => (hasSpaceAfter ? `${form} ` : form))
    .join('')
    .trimEnd();
}

import { InputError } from '../../core/errors.ts';
import { TagMapper } from '../../core/tagsets/universal-tags.ts';
import type { TreeDocument } from '../../core/treebanks/document.ts';
import type { TreeNode } from '../../core/treebanks/node.ts';
import { SHARED } from '../../core/treebanks/phrases/coordination.ts';
import { sentenceOf } from '../../core/treebanks/surface/sentence.ts';
import { type TreeWord, wordsOf } from '../../core/treebanks/surface/words.ts';
import { lexicalNode } from '../../core/treebanks/tectogrammatics/analytical-links.ts';
import type { ConlluSentence } from '../tagging/conllu/sentence.ts';
import { conlluOf } from '../tagging/conllu/tokens.ts';

export interface ConlluOptions {
  /** Keeps the treebank's own heads and labels. */
  isNative?: boolean;
  tagset?: string;
  warn?(message: string): void;
}

/**
 * A document's trees as CoNLL-U. A tectogrammatical tree gives the words of its analytical tree. What the columns
 * have no room for goes to MISC: the analytical function, the functor and the full lemma.
 */
export function conlluSentences(document: TreeDocument, options: ConlluOptions = {}): ConlluSentence[] {
  const trees = document.trees.map((root) => ({ root, words: wordsOf(document, root) }));
  const tags = new TagMapper(
    trees.flatMap(({ words }) => words.map(({ tag }) => tag)),
    options,
  );
  const sentences = trees.flatMap(({ root, words }, i) => {
    if (words.length === 0) return [];
    const id = root.id || root.text('ID1') || String(i + 1);
    const sentence = conlluOf(sentenceOf(words, { tags, isNative: options.isNative }), [`sent_id = ${id}`]);
    // A generated node may copy another's word. The node that the word really stands for is set last.
    const deepNodes = root
      .subtree()
      .sort((a, b) => Number(b.flag('is_generated')) - Number(a.flag('is_generated')));
    const deepNodeOf = new Map(deepNodes.map((node) => [lexicalNode(document, node), node]));
    for (const [position, word] of sentence.words.entries()) {
      const notes = notesOn(words[position], word.lemma, deepNodeOf.get(words[position].node));
      word.misc = [...notes, word.misc].filter(Boolean).join('|');
      word.deprel =
        word.deprel.replace(SHARED, '') || (word.head === null ? '' : word.head === 0 ? 'root' : 'dep');
    }
    return [sentence];
  });
  if (sentences.length === 0) {
    throw new InputError('has no trees with words; a lower layer may be missing', { file: document.name });
  }
  const unknownTags = tags.report();
  if (unknownTags) options.warn?.(unknownTags);
  return sentences;
}

function notesOn({ node, lemma }: TreeWord, plainLemma: string, deepNode: TreeNode | undefined): string[] {
  const notes = {
    Afun: node.text('afun'),
    Functor: deepNode?.texts('functor').join(',') ?? '',
    Member: node.flag('is_member') ? 'Yes' : '',
    OrigLemma: lemma === plainLemma ? '' : lemma,
  };
  return Object.entries(notes).flatMap(([name, value]) =>
    value ? `${name}=${value.replaceAll('|', '\\p')}` : [],
  );
}

import { InputError, NotFoundError } from '../../core/errors.ts';
import { TreeDocument } from '../../core/treebanks/document.ts';
import { FsHeader } from '../../core/treebanks/fs-header.ts';
import { TreeNode } from '../../core/treebanks/node.ts';
import { textOfWords, wordsOf } from '../../core/treebanks/surface/words.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../io/limits.ts';
import { readTextHead } from '../io/text/decode.ts';
import { looksLikeConllu, readConllu } from '../tagging/conllu/read.ts';
import { type ConlluSentence, commentValue, hasSpaceAfter } from '../tagging/conllu/sentence.ts';
import { sentenceText } from '../tagging/conllu/tokens.ts';
import { readTreeDocument } from './backends.ts';
import type { TreebankOptions } from './related-files.ts';

export interface FileTree {
  /** Its place in the file, from 1. */
  number: number;
  root: TreeNode;
  document: TreeDocument;
  sentence: string;
}

const CONLLU_HEADER = new FsHeader([{ kind: 'N', modifier: '', name: 'ord', values: [] }]);

/** The trees of a PML, FS or CoNLL-U file. CoNLL-U is streamed, so each of its trees is a document by itself. */
export async function* readTrees(file: InputFile, options: TreebankOptions): AsyncIterable<FileTree> {
  if (looksLikeConllu(await readTextHead(file, options))) {
    let number = 0;
    for await (const sentence of readConllu(file, options)) {
      const root = treeOf(sentence, ++number, file.name);
      const document = new TreeDocument({ name: file.name, header: CONLLU_HEADER, trees: [root] });
      yield { number, root, document, sentence: sentenceText(sentence) };
    }
    return;
  }
  const document = await readTreeDocument(file, options);
  for (const [i, root] of document.trees.entries()) {
    yield { number: i + 1, root, document, sentence: textOfWords(wordsOf(document, root)) };
  }
}

/** The tree with a number, or with a root or other node of that id. */
export async function findTree(trees: AsyncIterable<FileTree>, wanted: string): Promise<FileTree> {
  let count = 0;
  const isNumber = /^\d+$/.test(wanted);
  for await (const tree of trees) {
    count++;
    if (isNumber ? tree.number === Number(wanted) : tree.root.subtree().some(({ id }) => id === wanted))
      return tree;
  }
  throw new NotFoundError(`there is no tree ${wanted} among the file's ${count}`);
}

/** As in Prague trees, a technical root stands above the words. A word's id is the sentence's, `#` and its number. */
function treeOf(sentence: ConlluSentence, number: number, file: string): TreeNode {
  const id = commentValue(sentence, 'sent_id') ?? `s${number}`;
  const root = TreeNode.of({ id, ord: '0' });
  const nodes = sentence.words.map((word, i) => {
    const { form, lemma, upos, xpos, feats, deprel } = word;
    const columns = { id: `${id}#${i + 1}`, ord: `${i + 1}`, form, lemma, upos, xpos, feats, deprel };
    const node = new TreeNode(Object.entries(columns).filter(([, value]) => value !== ''));
    return hasSpaceAfter(word) ? node : node.set('no_space_after', '1');
  });
  for (const [i, node] of nodes.entries()) {
    const parent = nodes[(sentence.words[i].head ?? 0) - 1] ?? root;
    const chain = [parent, ...parent.ancestors()];
    if (chain.includes(node) || chain.length > LIMITS.markupDepth) {
      throw new InputError(`the heads of sentence ${number} form a cycle, or too long a chain`, { file });
    }
    parent.attach(node);
  }
  return root;
}

import { InputError, NotFoundError } from '../../errors.ts';
import type { TreeDocument } from '../document.ts';
import type { TreeNode } from '../node.ts';
import { textOfWords, wordsOf } from '../surface/words.ts';
import {
  analyticalDocument,
  analyticalTree,
  isTectogrammatical,
  lexicalNode,
} from '../tectogrammatics/analytical-links.ts';
import type { Picture, Style } from './picture.ts';
import { surfaceAppearance } from './surface.ts';
import { tectogrammaticalAppearance } from './tectogrammatical.ts';

export interface PictureOptions {
  style?: Style;
  /** In place of a tectogrammatical tree, shows the analytical one of the same sentence. */
  analytical?: boolean;
  /** The id of a node to mark. */
  current?: string;
}

export function pictureOf(document: TreeDocument, root: TreeNode, options: PictureOptions = {}): Picture {
  const { style = 'compact' } = options;
  const isDeep = isTectogrammatical(root);
  const current = root.subtree().find(({ id }) => id === options.current);
  if (isDeep && options.analytical) {
    const [surface, surfaceRoot] = [analyticalDocument(document), analyticalTree(document, root)];
    if (!surface || !surfaceRoot)
      throw new InputError(`the analytical tree of ${root.id} is missing`, { file: document.name });
    return pictureOf(surface, surfaceRoot, {
      style,
      current: current ? lexicalNode(document, current)?.id : options.current,
    });
  }
  if (options.current !== undefined && !current)
    throw new NotFoundError(`the tree has no node ${options.current}`);
  const nodes = document.orderedNodes(root).map((node) => {
    const appearance = isDeep
      ? tectogrammaticalAppearance(document, node, style)
      : surfaceAppearance(node, style);
    return [node, { ...appearance, lines: appearance.lines.filter((runs) => runs.length > 0) }] as const;
  });
  return { caption: textOfWords(wordsOf(document, root)), nodes: new Map(nodes), current };
}

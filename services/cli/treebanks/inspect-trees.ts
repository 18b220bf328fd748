import type { TreeNode } from '../../../core/treebanks/node.ts';
import { nodeRelations } from '../../../core/treebanks/node-relations.ts';
import { assignedFrameIds, type ValencyFrame } from '../../../core/treebanks/tectogrammatics/valency.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { findTree } from '../../../formats/treebanks/trees.ts';
import { readValencyLexicon } from '../../../formats/treebanks/valency-lexicon.ts';
import type { OutputFlags } from '../flags.ts';
import { outputFormat, writeOutput, writeRows } from '../output.ts';
import { nodeNamed, openDocument, openTrees, type TreebankFlags, warnAbout } from './open-treebank.ts';

export async function listTrees(path: string, flags: TreebankFlags & OutputFlags): Promise<void> {
  async function* rows() {
    for await (const { number, root, sentence } of openTrees(path, flags)) {
      yield { number, id: root.id, nodes: root.subtree().length, sentence };
    }
  }
  await writeRows(['number', 'id', 'nodes', 'sentence'], rows(), flags);
}

export async function printRelations(path: string, flags: TreebankFlags & { tree?: string }): Promise<void> {
  const all = openTrees(path, flags);
  async function* lines() {
    for await (const { number, root, document } of flags.tree ? [await findTree(all, flags.tree)] : all) {
      const nodes = root.subtree();
      // Nodes without ids, as in FS files, are named by their tree and their place in it, depth first.
      const nameOf = (node: TreeNode) => node.id || `${number}#${nodes.indexOf(node)}`;
      const relations = nodes.map((node) => nodeRelations(document, node, { nameOf, warn: warnAbout(path) }));
      yield relations.map((one) => `${JSON.stringify(one)}\n`).join('');
    }
  }
  await writeOutput(lines(), flags.out);
}

interface FrameFlags extends TreebankFlags, OutputFlags {
  lexicon: string;
  node?: string;
  lemma?: string;
  pos?: string;
}

export async function listFrames(path: string, flags: FrameFlags): Promise<void> {
  outputFormat(flags);
  const document = await openDocument(path, flags);
  const lexicon = await readValencyLexicon(await inputFile(flags.lexicon), {
    warn: warnAbout(flags.lexicon),
  });
  const nodes = flags.node ? [nodeNamed(document, flags.node)] : [...document.nodesById().values()];
  const rowsOf = (frames: ValencyFrame[], node?: TreeNode) =>
    frames.map(({ id, lemma, elements, example }) => {
      const assigned = node && assignedFrameIds(node).includes(id) ? 'yes' : 'no';
      return { node: node?.id ?? '', lemma, frame: id, assigned, elements, example };
    });
  const rows =
    flags.lemma && !flags.node
      ? rowsOf(lexicon.framesOf(flags.lemma, flags.pos))
      : nodes.flatMap((node) => rowsOf(lexicon.framesFor(node, flags), node));
  await writeRows(['node', 'lemma', 'frame', 'assigned', 'elements', 'example'], rows, flags);
}

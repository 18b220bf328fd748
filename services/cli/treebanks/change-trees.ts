import { UsageError } from '../../../core/errors.ts';
import type { TreeDocument } from '../../../core/treebanks/document.ts';
import { deleteNode, deleteSubtree, newNode } from '../../../core/treebanks/tectogrammatics/edits.ts';
import { assignFrames } from '../../../core/treebanks/tectogrammatics/valency.ts';
import { checkFormat } from '../../../formats/exports/formats.ts';
import { gzippedChunks } from '../../../formats/io/archives/compress.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { formatConllu } from '../../../formats/tagging/conllu/write.ts';
import { encodeTreeDocument } from '../../../formats/treebanks/backends.ts';
import { encodeForPath } from '../../../formats/treebanks/on-disk.ts';
import { conlluSentences } from '../../../formats/treebanks/to-conllu.ts';
import { readValencyLexicon } from '../../../formats/treebanks/valency-lexicon.ts';
import { inform } from '../messages.ts';
import { checkWritable, writeOutput } from '../output.ts';
import { nodeNamed, openDocument, type TreebankFlags, warnAbout } from './open-treebank.ts';

interface ConvertFlags extends TreebankFlags {
  format?: string;
  native?: boolean;
  tagset?: string;
}

interface EditFlags extends TreebankFlags {
  node: string;
  delete?: boolean;
  deleteSubtree?: boolean;
  addChild?: boolean;
  set?: string[];
  frame?: string[];
  lexicon?: string;
}

export async function convertTrees(paths: string[], flags: ConvertFlags): Promise<void> {
  const format = checkFormat(flags.format ?? formatOfName(flags.out ?? ''), ['conllu', 'pml', 'fs']);
  checkWritable(flags.out);
  if (format !== 'conllu') {
    if (paths.length > 1) throw new UsageError(`only one file at a time can be saved as ${format}`);
    return save(Object.assign(await openDocument(paths[0], flags), { backend: format }), flags.out);
  }
  async function* text() {
    for (const path of paths) {
      const options = { isNative: flags.native, tagset: flags.tagset, warn: warnAbout(path) };
      const sentences = conlluSentences(await openDocument(path, flags), options);
      sentences[0].comments.unshift('newdoc');
      yield sentences.map(formatConllu).join('');
    }
  }
  await writeOutput(flags.out?.endsWith('.gz') ? gzippedChunks(text()) : text(), flags.out);
}

function formatOfName(name: string): string {
  if (/\.fs(\.gz)?$/i.test(name)) return 'fs';
  return /\.([wmat]|pml|xml)(\.gz)?$/i.test(name) ? 'pml' : 'conllu';
}

export async function editTree(path: string, flags: EditFlags): Promise<void> {
  const deletes = flags.delete || flags.deleteSubtree;
  if (!deletes && !flags.addChild && !flags.set && !flags.frame) {
    throw new UsageError('say what to change: --delete, --delete-subtree, --add-child, --set or --frame');
  }
  if (flags.frame && !flags.lexicon) throw new UsageError('--frame needs the --lexicon that has the frame');
  checkWritable(flags.out);
  const document = await openDocument(path, flags, { skipReferences: true });
  let node = nodeNamed(document, flags.node);
  if (deletes) {
    if (!node.parent) throw new UsageError(`${node.id} is a root, which cannot be deleted`);
    if (!node.has('deepord')) throw new UsageError(`${node.id} is not a tectogrammatical node`);
    (flags.delete ? deleteNode : deleteSubtree)(document, node);
  }
  if (flags.addChild) node = newNode(document, node);
  for (const setting of flags.set ?? []) {
    const [, field, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!field) throw new UsageError(`--set takes a path and a value, as in functor=ACT, not "${setting}"`);
    node.setAt(field, value);
  }
  if (flags.frame && flags.lexicon) {
    assignFrames(document, node, flags.frame, await readValencyLexicon(await inputFile(flags.lexicon)));
  }
  await save(document, flags.out);
  if (flags.addChild) inform(`Added ${node.id}.`);
}

async function save(document: TreeDocument, out: string | undefined): Promise<void> {
  const toFile = out !== undefined && out !== '-';
  await writeOutput(
    await (toFile ? encodeForPath(document, out) : encodeTreeDocument(document, { gzip: false })),
    out,
  );
}

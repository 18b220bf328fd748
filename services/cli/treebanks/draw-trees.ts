import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../../core/errors.ts';
import { colourSettingsIn, coloursWith } from '../../../core/treebanks/drawing/colours.ts';
import { type PictureOptions, pictureOf } from '../../../core/treebanks/drawing/tree-picture.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { fileSystemError } from '../../../formats/io/input-file.ts';
import { readText } from '../../../formats/io/text/decode.ts';
import { formatTreeSvg } from '../../../formats/treebanks/svg.ts';
import { type FileTree, findTree } from '../../../formats/treebanks/trees.ts';
import { counted, inform } from '../messages.ts';
import { writeOutput } from '../output.ts';
import { openTrees, type TreebankFlags } from './open-treebank.ts';

interface DrawFlags extends TreebankFlags, PictureOptions {
  tree?: string;
  all?: boolean;
  colour?: string[];
  colours?: string;
}

export async function drawTrees(path: string, flags: DrawFlags): Promise<void> {
  const configured = flags.colours ? colourSettingsIn(await readText(await inputFile(flags.colours))) : [];
  const colours = coloursWith([...configured, ...(flags.colour ?? [])]);
  const draw = ({ document, root }: FileTree) => formatTreeSvg(pictureOf(document, root, flags), colours);
  const { out } = flags;
  if (!flags.all) {
    if (/\.(png|pdf|jpe?g)$/i.test(out ?? ''))
      throw new UsageError('trees are drawn as SVG; end --out with .svg');
    return writeOutput(draw(await findTree(openTrees(path, flags), flags.tree ?? flags.current ?? '1')), out);
  }

  if (!out) throw new UsageError('--all needs --out, the folder to draw into');
  await mkdir(out, { recursive: true }).catch((error) => Promise.reject(fileSystemError(out, error)));
  let count = 0;
  for await (const tree of openTrees(path, flags)) {
    await writeOutput(draw(tree), join(out, `${String(++count).padStart(4, '0')}.svg`));
  }
  inform(`Drew ${counted(count, 'tree')} into ${out}.`);
}

// A Prague document comes as up to four files: tokens (.w), morphology (.m), surface (.a) and deep syntax (.t).
import { InputError } from '../../core/errors.ts';
import type { FileReference } from '../../core/treebanks/document.ts';
import type { InputFile } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import { readElements } from '../io/xml/elements.ts';
import { referencesIn } from './pml/read.ts';
import { looksLikePmlInstance } from './pml/recognise.ts';
import { baseName, findRelated, type RelatedFile, type TreebankOptions } from './related-files.ts';

const LAYERS = ['w', 'm', 'a', 't'];
const LAYER_ENDING = /\.([wmat])((?:\.xml|\.pml)?(?:\.gz)?)$/;

/** The files that an instance names, without reading further than its head. */
export async function referencesOf(file: InputFile): Promise<FileReference[]> {
  if (!looksLikePmlInstance(await readTextHead(file))) return [];
  for await (const head of readElements(file, (name) => name === 'head')) return referencesIn(head);
  return [];
}

/** The layer directly above a file's. References point only downwards, so it is found by its name. */
export async function layerAbove(
  file: InputFile,
  options: TreebankOptions,
): Promise<RelatedFile | undefined> {
  const name = baseName(file.name);
  const layer = LAYER_ENDING.exec(name)?.[1];
  const next = layer && LAYERS[LAYERS.indexOf(layer) + 1];
  const above = next && (await findRelated(`./${name.replace(LAYER_ENDING, `.${next}$2`)}`, '.', options));
  if (!above) return undefined;
  const plain = (path: string) => baseName(path).replace(/\.gz$/, '');
  try {
    return (await referencesOf(above.file)).some(({ href }) => plain(href) === plain(name))
      ? above
      : undefined;
  } catch (error) {
    // A broken layer covers nothing, and is reported when its own turn comes.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

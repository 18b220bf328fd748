import { InputError } from '../../../core/errors.ts';
import { coloursWith } from '../../../core/treebanks/drawing/colours.ts';
import { type PictureOptions, pictureOf } from '../../../core/treebanks/drawing/tree-picture.ts';
import { isTectogrammatical } from '../../../core/treebanks/tectogrammatics/analytical-links.ts';
import type { Sql } from '../../../db/client.ts';
import { corpusNamed } from '../../../db/corpora/corpora.ts';
import { documentById, documentFile } from '../../../db/corpora/documents.ts';
import { storageOn } from '../../../db/storage.ts';
import { decompressed } from '../../../formats/io/archives/decompress.ts';
import { type InputFile, tooLarge } from '../../../formats/io/input-file.ts';
import { readTextHead } from '../../../formats/io/text/decode.ts';
import { looksLikeConllu } from '../../../formats/tagging/conllu/read.ts';
import { looksLikeFs } from '../../../formats/treebanks/fs/recognise.ts';
import { looksLikePmlInstance } from '../../../formats/treebanks/pml/recognise.ts';
import { formatTreeSvg } from '../../../formats/treebanks/svg.ts';
import { type FileTree, findTree, readTrees } from '../../../formats/treebanks/trees.ts';
import { relatedFile } from '../../../workers/indexing/related-file.ts';

interface DocumentAddress {
  name: string;
  id: number;
}

/** A PML or FS file is parsed whole, in the process that answers requests. Prague layers are a tenth of this. */
const MAX_PARSED_BYTES = 8 * 2 ** 20;

export async function listStoredTrees(
  sql: Sql,
  address: DocumentAddress,
  after: number,
  limit: number,
): Promise<{ number: number; id: string; sentence: string; isTectogrammatical: boolean }[]> {
  const items = [];
  for await (const { number, root, sentence } of storedTrees(sql, address)) {
    if (number > after)
      items.push({ number, id: root.id, sentence, isTectogrammatical: isTectogrammatical(root) });
    if (items.length === limit) break;
  }
  return items;
}

export async function drawStoredTree(
  sql: Sql,
  address: DocumentAddress,
  tree: string,
  options: PictureOptions & { colours?: string },
): Promise<string> {
  const colours = coloursWith(options.colours?.split(',') ?? []);
  const { document, root } = await findTree(storedTrees(sql, address), tree);
  return formatTreeSvg(pictureOf(document, root, options), colours);
}

async function* storedTrees(sql: Sql, { name, id }: DocumentAddress): AsyncIterable<FileTree> {
  const corpus = await corpusNamed(sql, name);
  const document = await documentById(sql, corpus.id, id);
  const file = documentFile(sql, document);
  const { encoding } = document.settings;
  const head = await readTextHead(file, { encoding }).catch((error) =>
    error instanceof InputError ? '' : Promise.reject(error),
  );
  const sibling = async (path: string) => {
    const related = await relatedFile(storageOn(sql, corpus.id).documents, document.name, path);
    return related && bounded(related);
  };
  if (looksLikeConllu(head)) yield* readTrees(file, { encoding });
  else if (looksLikePmlInstance(head) || looksLikeFs(head))
    yield* readTrees(bounded(file), { encoding, sibling });
}

function bounded(file: InputFile): InputFile {
  return {
    name: file.name,
    async *open() {
      let size = 0;
      for await (const chunk of decompressed(file).open()) {
        size += chunk.length;
        if (size > MAX_PARSED_BYTES) throw tooLarge(file.name, MAX_PARSED_BYTES);
        yield chunk;
      }
    },
  };
}

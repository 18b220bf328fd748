import type { Zip } from '../../io/archives/zip.ts';
import { streamText } from '../../io/text/decode.ts';
import type { Block } from '../blocks/block.ts';
import { htmlBlocks } from '../markup/html.ts';

export async function* epubBlocks(zip: Zip): AsyncGenerator<Block> {
  for (const [path, part] of zip.members)
    if (/\.x?html?$/i.test(path)) yield* htmlBlocks(part.name, streamText(part));
}

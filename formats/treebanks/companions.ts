import { resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import { streamXml } from '../io/xml/stream.ts';
import { filesBeside } from './on-disk.ts';
import { looksLikePml } from './pml/recognise.ts';
import { findRelated } from './related-files.ts';

/**
 * Files on disk, followed by the schemas and lower layers beside them that they need. A server sees only what is
 * uploaded, so naming `sample.t.gz` alone has to bring these along.
 */
export async function withCompanions(files: InputFile[]): Promise<InputFile[]> {
  const all = new Map(files.map((file) => [resolve(file.name), file]));
  for (const file of all.values()) {
    if (!/\.([wmat]|xml|pml)(\.gz)?$/.test(file.name)) continue;
    for (const href of await hrefsIn(file)) {
      const related = await findRelated(href, '.', { sibling: filesBeside(file.name) });
      if (related && !all.has(resolve(related.file.name))) all.set(resolve(related.file.name), related.file);
    }
  }
  return [...all.values()];
}

async function hrefsIn(file: InputFile): Promise<string[]> {
  const hrefs: string[] = [];
  try {
    if (!looksLikePml(await readTextHead(file))) return [];
    for await (const events of streamXml(file)) {
      for (const event of events) {
        if (event.kind === 'close' && event.name === 'head') return hrefs;
        if (event.kind !== 'open' || event.attributes.name === 'vallex') continue;
        const href = event.name === 'import' ? event.attributes.schema : event.attributes.href;
        if (href) hrefs.push(href);
      }
    }
  } catch (error) {
    // A broken file is reported when it is read.
    if (!(error instanceof InputError)) throw error;
  }
  return hrefs;
}

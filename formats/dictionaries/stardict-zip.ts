import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import type { SortedEntries } from '../../core/dictionaries/ptd.ts';
import { allowedName } from '../../core/system/paths.ts';
import { type StarDictOptions, starDictFiles } from './stardict.ts';

/** A StarDict dictionary's folder as one download. */
export async function* starDictZip(
  entries: SortedEntries,
  options: StarDictOptions,
): AsyncGenerator<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const streams = starDictFiles(entries, options).map(({ name, content }) => {
    const stream = Readable.from(content).on('error', (error) => output.destroy(error));
    // The library reads each stream only once it has finished the one before.
    zip.addReadStream(stream, `stardict/${allowedName(name, 'win32')}`, { mtime: options.date });
    return stream;
  });
  zip.end();
  try {
    yield* output;
  } finally {
    for (const stream of streams) stream.destroy();
  }
}

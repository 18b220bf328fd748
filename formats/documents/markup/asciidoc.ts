import { convert, LoggerManager, NullLogger } from '@asciidoctor/core';
import type { InputFile } from '../../io/input-file.ts';
import { readText } from '../../io/text/decode.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';
import { htmlBlocks } from './html.ts';

const INCLUDE = /^include::\S+\[.*\][ \t]*$/gm;
/** Asciidoctor's names for a listing, and for the word "Note" beside a note. */
const NOT_PROSE = /class="(?:listingblock|literalblock|stemblock|icon)\b[^"]*"/g;

export async function* readAsciiDoc(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  LoggerManager.setLogger(new NullLogger());
  const source = (await readText(file, options)).replace(INCLUDE, '');
  // In secure mode a document can reach no other file.
  const attributes = {
    showtitle: true,
    experimental: true,
    'attribute-missing': 'drop',
    'figure-caption!': '',
    'table-caption!': '',
  };
  const html = String(await convert(source, { safe: 'secure', attributes }));
  const marked = html.replace(NOT_PROSE, (names) =>
    names.includes('icon') ? 'class="sr-only"' : 'class="highlight"',
  );
  yield* textPassages(htmlBlocks(file.name, [marked]), options);
}

import { decodeHTMLStrict } from 'entities/decode';
import type { InputFile } from '../../io/input-file.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { readPlainText } from '../plain-text.ts';

const TAG = /<\/?([a-z][\w:.-]{0,60})(?:\s[^<>]{0,1000})?\/?>/gi;
const BLOCK = /^(doc|document|text|article|title|headline|head|p|s|seg|br)$/i;

/** Plain text with tags among it, such as a corpus of `<doc>` records. Its lines count as in any plain text. */
export function readTaggedText(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return readPlainText(file, options, (text) =>
    decodeHTMLStrict(text.replace(TAG, (_, name) => (BLOCK.test(name) ? '\n\n' : ''))),
  );
}

import { normaliseText } from '../../core/text/normalise.ts';
import type { Sentence } from '../../core/text/token.ts';
import type { InputFile } from '../io/input-file.ts';
import { type DecodeOptions, readLineBatches } from '../io/text/decode.ts';

export interface TaggedTextOptions extends DecodeOptions {
  /** Normalises the text as a corpus's is. Without it, a file that is written back keeps its characters. */
  normalise?: boolean;
}

export const UNKNOWN_TAGSET = 'its tags are of no known tagset, so it was read as plain text; see --tagset';

/** A file's lines, many at a time: with a token a line, awaiting each costs more than parsing it. */
export async function* taggedLines(file: InputFile, options: TaggedTextOptions): AsyncIterable<string[]> {
  for await (const lines of readLineBatches(file, options)) {
    yield options.normalise ? lines.map(normaliseTaggedLine) : lines;
  }
}

export function normaliseTaggedLine(line: string): string {
  const normal = normaliseText(line);
  return normal === line ? line : normal.replaceAll('\n', ' ');
}

/** What `line.split('\t')` gives, but faster on short lines. */
export function columnsOf(line: string): string[] {
  const columns: string[] = [];
  let start = 0;
  for (let tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', start)) {
    columns.push(line.slice(start, tab));
    start = tab + 1;
  }
  columns.push(line.slice(start));
  return columns;
}

/** Where the next sentence starts, when tagged sentences are laid out one to a line. */
export function offsetAfter(sentence: Sentence): number {
  const last = sentence[sentence.length - 1];
  return last.start + last.form.length + 1;
}

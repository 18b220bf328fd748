import { normaliseText } from '../../core/text/normalise.ts';
import type { InputFile } from '../io/input-file.ts';
import { streamText } from '../io/text/decode.ts';
import { unwrap } from './layout/unwrap.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { cutPoint, packPassages } from './passages.ts';

/** Layout is judged on this much text at a time. */
const SECTION_CHARACTERS = 1 << 18;

/** Sections that end, where they can, at a blank line. They depend on the text alone, not on its encoding. */
export async function* sectionsOf(pieces: AsyncIterable<string>, size: number): AsyncGenerator<string> {
  let held = '';
  for await (const piece of pieces) {
    held += piece;
    while (held.length > 2 * size) {
      const ends = ['\n\n', '.\n'].map((end) => held.lastIndexOf(end, size) + end.length);
      const cut = ends.find((end) => end > size / 2) ?? cutPoint(held, size);
      yield held.slice(0, cut);
      held = held.slice(cut);
    }
  }
  yield held;
}

/** The paragraphs of plain text, one a line. */
export function plainParagraphs(text: string): string {
  // A soft hyphen at a line's end is sure to be inside a word, and normalising would lose that.
  const mended = text.includes('\u00ad') ? text.replace(/\u00ad[ \t]*\n[ \t]*(\S+) ?/g, '$1\n') : text;
  return unwrap(mended.split('\f').map(normaliseText));
}

export function readPlainText(
  file: InputFile,
  options: ReadOptions,
  clean = (text: string): string => text,
): AsyncIterable<Passage> {
  async function* paragraphs(): AsyncGenerator<string> {
    for await (const section of sectionsOf(streamText(file, options), SECTION_CHARACTERS))
      yield plainParagraphs(clean(section));
  }
  return packPassages(paragraphs());
}

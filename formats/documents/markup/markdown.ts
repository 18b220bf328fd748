import MarkdownIt from 'markdown-it';
import type { InputFile } from '../../io/input-file.ts';
import { streamText } from '../../io/text/decode.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';
import { sectionsOf } from '../plain-text.ts';
import { htmlBlocks } from './html.ts';

const SECTION_CHARACTERS = 1 << 21;
const FRONT_MATTER = /^(---|\+\+\+)\n[\w"'-]+ ?[:=].{0,5000}?\n(\1|\.\.\.)\n/s;

const CELL_GAP = /(?<=\S)(?: {4,}|\t+)(?=\S)/g;

/** Markdown's prose, without its marks, addresses, front matter and fenced code. */
export function readMarkdown(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  // Indented text is kept: it is prose about as often as it is code.
  const markdown = new MarkdownIt({ html: true }).disable('code');
  async function* html(): AsyncGenerator<string> {
    for await (const section of sectionsOf(streamText(file, options), SECTION_CHARACTERS)) {
      yield markdown.render(section.replace(FRONT_MATTER, '')).replace(CELL_GAP, '<hr>');
    }
  }
  return textPassages(htmlBlocks(file.name, html()), options);
}

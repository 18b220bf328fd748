import { Parser } from 'htmlparser2';
import { InputError } from '../../../core/errors.ts';
import type { InputFile } from '../../io/input-file.ts';
import { LIMITS } from '../../io/limits.ts';
import { streamText } from '../../io/text/decode.ts';
import type { Block } from '../blocks/block.ts';
import { BlockWriter } from '../blocks/writer.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';
import { plainParagraphs } from '../plain-text.ts';
import { treatmentOf } from './html-elements.ts';

/** The headings, paragraphs, items and cells of HTML, without its scripts and styles. */
export async function* htmlBlocks(
  name: string,
  pieces: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<Block> {
  const writer = new BlockWriter();
  const open: string[] = [];
  /** The lines of the `pre` being read, which are laid out as in plain text. */
  let preformatted: string | undefined;
  let previous: 'close' | 'close and open' | 'other' = 'other';

  const endPreformatted = (): void => {
    for (const line of plainParagraphs(preformatted?.replace(/\r/g, '') ?? '').split('\n'))
      if (line) writer.element('block', line);
    preformatted &&= '';
  };
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        // Old pages never close their <font> tags, so HTML may go deeper than XML.
        if (open.length > 10 * LIMITS.markupDepth)
          throw new InputError('its elements are nested too deep', { file: name });
        previous = previous === 'other' ? previous : 'close and open';
        writer.open(treatmentOf(tag, attributes, open));
        open.push(tag);
        if (tag === 'pre') preformatted ??= '';
        if (tag === 'br' && preformatted !== undefined) preformatted += '\n';
        else if (tag === 'br') writer.lineBreak();
        if (tag === 'img') writer.picture(attributes.alt);
      },
      ontext(piece) {
        // Styles set neighbours apart that have no space between them, such as labels.
        if (previous === 'close and open' && /\p{Ll}\p{Lu}/u.test(writer.current.slice(-1) + piece[0]))
          writer.cellBreak();
        previous = 'other';
        if (preformatted === undefined) return writer.text(piece);
        preformatted += piece;
        if (preformatted.length > LIMITS.recordCharacters) endPreformatted();
      },
      onclosetag(tag) {
        previous = 'close';
        open.pop();
        if (tag === 'pre' || (tag === 'code' && open.at(-1) === 'pre')) endPreformatted();
        if (tag === 'pre') preformatted = undefined;
        writer.close();
      },
    },
    { recognizeSelfClosing: true },
  );
  for await (const piece of pieces) {
    parser.write(piece);
    yield* writer.take();
  }
  parser.end();
  yield* writer.finish();
}

export function readHtml(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(htmlBlocks(file.name, streamText(file, options)), options);
}

import type { InputFile } from '../io/input-file.ts';
import { streamXml } from '../io/xml/stream.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

// Names from DocBook, DITA, JATS and TEI. Any other element is inline if text stands right beside it.
const BLOCK = /^(p|para|simpara|title|head|li|item|listitem|entry|td|th|cell|s|seg|br|lb)$/i;
const INLINE =
  /^(a|b|i|u|em|strong|span|sub|sup|hi|w|pc|ph|bold|italic|emphasis|literal|code|link|xref|ref)$/i;
const NOT_TEXT =
  /^(script|style|programlisting|screen|codeblock|indexterm|teiHeader|prolog|math|svg|binary)$/i;

async function* blocks(file: InputFile, options: ReadOptions): AsyncGenerator<string> {
  let block = '';
  let skipDepth = 0;
  /** How many tags that may end a block have passed since the last text. */
  let tags = 0;
  for await (const events of streamXml(file, options)) {
    const finished: string[] = [];
    for (const event of events) {
      if (event.kind !== 'text') {
        if (skipDepth > 0 || NOT_TEXT.test(event.name)) skipDepth += event.kind === 'open' ? 1 : -1;
        else if (!INLINE.test(event.name)) tags += BLOCK.test(event.name) ? 2 : 1;
      } else if (skipDepth === 0) {
        if (event.text.trim()) {
          if (tags > 1) {
            finished.push(block);
            block = '';
          }
          tags = 0;
        }
        block += event.text.replace(/\s+/g, (space) => (/\n\s*\n/.test(space) ? '\n' : ' '));
      }
    }
    yield finished.join('\n');
  }
  yield block;
}

/** The text of XML in a vocabulary that has no reader of its own. */
export function readGenericXml(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(blocks(file, options));
}

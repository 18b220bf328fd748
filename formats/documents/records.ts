import type { Passage } from './passage.ts';
import { packPassages } from './passages.ts';
import { plainParagraphs } from './plain-text.ts';

/** Shorter records are sentences or titles of one text, rather than texts of their own. */
const SHORTEST_TEXT = 200;

/** The passages of a table's rows or of JSON's records. Each long record counts as a document. */
export async function* recordPassages(texts: AsyncIterable<string>): AsyncGenerator<Passage> {
  const records = texts[Symbol.asyncIterator]();
  let next = await records.next();
  async function* oneText(): AsyncGenerator<string> {
    while (!next.done) {
      const paragraphs = plainParagraphs(next.value.replace(/\r\n?/g, '\n'));
      yield paragraphs;
      next = await records.next();
      if (paragraphs.length >= SHORTEST_TEXT) return;
    }
  }
  try {
    while (!next.done) {
      yield* packPassages(oneText());
      if (!next.done) yield { kind: 'boundary' };
    }
  } finally {
    await records.return?.();
  }
}

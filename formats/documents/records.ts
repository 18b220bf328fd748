import { preview } from '../preview.ts';
import { quantile } from './layout/line-shapes.ts';
import type { Passage } from './passage.ts';
import { packPassages } from './passages.ts';
import { plainParagraphs } from './plain-text.ts';

const PREVIEW_RECORDS = 50;
/** Records that are mostly shorter are the sentences or titles of one text, rather than texts of their own. */
const SHORTEST_TEXT = 300;

/** The passages of a table's rows or of JSON's records. Long records, such as abstracts, each count as a document. */
export async function* recordPassages(texts: AsyncIterable<string>): AsyncGenerator<Passage> {
  async function* tidied(): AsyncGenerator<string> {
    for await (const text of texts) if (text.trim()) yield plainParagraphs(text.replace(/\r\n?/g, '\n'));
  }
  const { first, all } = await preview(tidied(), PREVIEW_RECORDS);
  if (
    quantile(
      first.map((text) => text.length),
      0.5,
    ) < SHORTEST_TEXT
  )
    return yield* packPassages(all);
  let isFirst = true;
  for await (const text of all) {
    if (!isFirst) yield { kind: 'boundary' };
    isFirst = false;
    yield* packPassages([text]);
  }
}

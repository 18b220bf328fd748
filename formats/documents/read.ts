import type { InputFile } from '../input-file.ts';
import { readLineBatches } from '../text/decode.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

/** The one way in: recognises a file's format by its content, and yields its text. */
export async function* readDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  async function* blocks(): AsyncGenerator<string> {
    for await (const lines of readLineBatches(file, options)) yield lines.join('\n');
  }
  yield* textPassages(blocks());
}

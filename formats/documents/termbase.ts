import type { InputFile } from '../io/input-file.ts';
import { readTermList } from '../terms/lists/read.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

/** A termbase among documents gives its terms in one language, and none of its administrative data. */
export async function* readTbxDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  yield* textPassages(await readTermList(file, options));
}

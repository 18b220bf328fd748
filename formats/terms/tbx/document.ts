import type { Passage, ReadOptions } from '../../documents/passage.ts';
import { textPassages } from '../../documents/passages.ts';
import type { InputFile } from '../../io/input-file.ts';
import { readTermList } from '../lists/read.ts';

/** A termbase among documents gives its terms in one language, and none of its administrative data. */
export async function* readTbxDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  yield* textPassages(await readTermList(file, options));
}

import type { TaggedColumns } from './tagged-columns.ts';
import type { Sentence } from './token.ts';

/** Splits, tags and lemmatises one language. It keeps no state that could change a later result. */
export interface Analyser {
  /** Every line break ends a sentence. `offset` is added to each token's `start`. */
  analyse(text: string, offset?: number): Sentence[];
  /** The same without an object for each token, where the analyser works with numbers. */
  numbered?(text: string): TaggedColumns;
  /** What the user should know, such as that the language has no tagger. */
  notice?: string;
}

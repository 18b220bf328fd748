import type { Sentence, WordType } from './token.ts';

/** A text's sentences as columns. */
export interface NumberedText {
  /** An analyser's own list, to which later texts may add. */
  types: readonly WordType[];
  /** Per token, an index into `types`, and its offset in the text. */
  tokens: ArrayLike<number>;
  starts: ArrayLike<number>;
  /** The first token of each sentence, followed by the number of tokens. */
  sentenceStarts: readonly number[];
}

/** Splits, tags and lemmatises one language. It keeps no state that could change a later result. */
export interface Analyser {
  /** Every line break ends a sentence. `offset` is added to each token's `start`. */
  analyse(text: string, offset?: number): Sentence[];
  /** The same without an object for each token, where the analyser works with numbers. */
  numbered?(text: string): NumberedText;
  /** What the user should know, such as that the language has no tagger. */
  notice?: string;
}

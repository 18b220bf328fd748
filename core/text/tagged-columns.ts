import type { Sentence, WordType } from './token.ts';

/** A text's sentences as columns, without syntax. */
export interface TaggedColumns {
  /** The list of whatever made it, to which later texts may add. */
  types: readonly WordType[];
  /** Per token, an index into `types`, and its offset in the text. */
  tokens: ArrayLike<number>;
  starts: ArrayLike<number>;
  /** The first token of each sentence, followed by the number of tokens. */
  sentenceStarts: readonly number[];
}

/** `offset` is added to each token's start. */
export function sentencesOf(
  { types, tokens, starts, sentenceStarts }: TaggedColumns,
  offset = 0,
): Sentence[] {
  const sentences: Sentence[] = [];
  for (let next = 1; next < sentenceStarts.length; next++) {
    const sentence: Sentence = [];
    for (let i = sentenceStarts[next - 1]; i < sentenceStarts[next]; i++) {
      const { form, lemma, upos, tag, feats, relation } = types[tokens[i]];
      sentence.push({ form, lemma, upos, tag, feats, relation, start: starts[i] + offset, head: 0 });
    }
    sentences.push(sentence);
  }
  return sentences;
}

import { CODE_MARK, type Segment } from '../alignment/segment.ts';
import type { Analyser } from '../text/analyser.ts';
import type { Sentence } from '../text/token.ts';
import { type TokenStream, TokenStreamBuilder } from '../text/token-stream.ts';

/** A memory has no documents, so runs of this many units stand in for them when terms are ranked. */
const UNITS_PER_TEXT = 50;

/** One language of a shard, tagged. */
export interface TaggedSide {
  /** A token's offset is within the text of its own unit. */
  stream: TokenStream;
  texts: string[];
  /** The first token of each unit, followed by the number of tokens. */
  unitStarts: Uint32Array;
}

/** A code is tagged in place, where it helps its neighbours' tags, and then made a symbol. */
export function tagSegment({ masked }: Segment, analyser: Analyser): Sentence[] {
  const sentences = analyser.analyse(masked);
  for (const sentence of sentences)
    for (const token of sentence) if (token.form === CODE_MARK) token.upos = 'SYM';
  return sentences;
}

export class TaggedSideBuilder {
  readonly #stream = new TokenStreamBuilder();
  readonly #texts: string[] = [];
  readonly #unitStarts = [0];

  add(text: string, sentences: Sentence[]): void {
    this.#stream.add(0, Math.floor(this.#texts.length / UNITS_PER_TEXT), sentences);
    this.#texts.push(text);
    this.#unitStarts.push(this.#stream.tokenCount);
  }

  build(): TaggedSide {
    return {
      stream: this.#stream.build(),
      texts: this.#texts,
      unitStarts: Uint32Array.from(this.#unitStarts),
    };
  }
}

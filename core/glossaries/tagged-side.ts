import type { NumberedText } from '../alignment/bitext.ts';
import { CODE_MARK } from '../alignment/segment.ts';
import type { Analyser } from '../text/analyser.ts';
import { type TokenStream, TokenStreamBuilder } from '../text/token-stream.ts';

/** A memory has no documents, so runs of this many units stand in for them when terms are ranked. */
const UNITS_PER_TEXT = 50;

/** One language of a shard, tagged. */
export interface TaggedSide {
  /** A token's offset is within the text of its own unit. */
  stream: TokenStream;
  /** The first token of each unit, followed by the number of tokens. */
  unitStarts: Uint32Array;
}

const textOfUnit = (unit: number): number => Math.floor(unit / UNITS_PER_TEXT);

/** Tags the masked text of each unit. A code is tagged in place, where it helps its neighbours' tags, and then made a symbol. */
export function tagSide(texts: readonly string[], analyser: Analyser): TaggedSide {
  const builder = new TokenStreamBuilder();
  const unitStarts = new Uint32Array(texts.length + 1);
  for (const [unit, text] of texts.entries()) {
    if (analyser.numbered) builder.addNumbered(0, textOfUnit(unit), analyser.numbered(text));
    else builder.add(0, textOfUnit(unit), analyser.analyse(text));
    unitStarts[unit + 1] = builder.tokenCount;
  }
  const stream = builder.build();
  for (const type of stream.types) if (type.form === CODE_MARK) type.upos = 'SYM';
  return { stream, unitStarts };
}

/** What the aligner sees of each unit: the tokens that are not codes. */
export function formsOfSide({ stream: { types, tokens }, unitStarts }: TaggedSide): NumberedText {
  const isCode = types.map(({ form }) => form === CODE_MARK);
  const kept = new Uint32Array(tokens.length);
  const starts = new Uint32Array(unitStarts.length);
  for (let unit = 1, size = 0; unit < unitStarts.length; unit++) {
    for (let token = unitStarts[unit - 1]; token < unitStarts[unit]; token++)
      if (!isCode[tokens[token]]) kept[size++] = tokens[token];
    starts[unit] = size;
  }
  return { words: types.map(({ form }) => form), tokens: kept.subarray(0, starts.at(-1)), starts };
}

/** The same with some units made empty. */
export function withoutUnits(side: TaggedSide, units: ReadonlySet<number>): TaggedSide {
  if (units.size === 0) return side;
  const { types, tokens, starts, sentenceStarts } = side.stream;
  const builder = new TokenStreamBuilder();
  const unitStarts = new Uint32Array(side.unitStarts.length);
  for (let unit = 0, sentence = 0; unit + 1 < unitStarts.length; unit++) {
    const [from, to] = [side.unitStarts[unit], side.unitStarts[unit + 1]];
    const ownStarts = [0];
    while (sentenceStarts[sentence] < to) ownStarts.push(sentenceStarts[++sentence] - from);
    if (!units.has(unit)) {
      const columns = { tokens: tokens.subarray(from, to), starts: starts.subarray(from, to) };
      builder.addNumbered(0, textOfUnit(unit), { types, ...columns, sentenceStarts: ownStarts });
    }
    unitStarts[unit + 1] = builder.tokenCount;
  }
  return { stream: builder.build(), unitStarts };
}

import { type BothSides, onBothSides } from '../alignment/bitext.ts';

/** A sentence of a document. */
export interface TextSentence {
  text: string;
  endsParagraph: boolean;
}

/** A run of sentences on each side, from `from` up to `to`. */
export interface Block {
  from: BothSides<number>;
  to: BothSides<number>;
}

/** Sentences that translate each other: Gale and Church's bead. In an empty link, one side has none. */
export interface SentenceLink extends Block {
  /** The probability that exactly these sentences belong together. */
  confidence: number;
}

/** How many sentences a link has on each side. */
export type Shape = BothSides<number>;

export const sizeOf = ({ from, to }: Block, side: number): number => to[side] - from[side];

export const hasBothSides = (link: Block): boolean => sizeOf(link, 0) > 0 && sizeOf(link, 1) > 0;

/** The numbers of a block's sentences. */
export const sentencesIn = (block: Block): BothSides<number[]> =>
  onBothSides((side) => Array.from({ length: sizeOf(block, side) }, (_, i) => block.from[side] + i));

/** All shapes with two sides and at most this many sentences. */
export function shapesUpTo(sentences: number): Shape[] {
  const shapes: Shape[] = [];
  for (let total = 2; total <= sentences; total++)
    for (let sources = 1; sources < total; sources++) shapes.push([sources, total - sources]);
  return shapes;
}

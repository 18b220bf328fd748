import type { BothSides } from '../alignment/bitext.ts';
import { findAnchors } from './anchors.ts';
import { bandAround, cellAt } from './band.ts';
import { bestPath, withPosteriors } from './lattice.ts';
import type { Expectation } from './lexicon.ts';
import { type Block, type SentenceLink, type Shape, shapesUpTo, sizeOf } from './link.ts';
import { ALL_SHAPES, type LinkModel } from './model.ts';
import type { Text } from './text.ts';
import { wordEvidence } from './word-evidence.ts';

const ROUGH_SHAPES = shapesUpTo(4).filter((shape) => shape.includes(1));
/** The rough search goes far from the anchors only where they are sparse. The fine one stays by the rough path. */
const ROUGH_WIDTH = { radius: 100, points: 3, margin: 5 };
const FINE_WIDTH = { radius: 2, points: 0, margin: 2 };

/** The texts, and what the dictionary of one pass says of each sentence. */
export interface Evidence {
  texts: BothSides<Text>;
  expectations: BothSides<Expectation[]>;
}

export interface WeighedLink extends SentenceLink {
  /** How far its words alone speak for it, as the logarithm of a likelihood ratio. */
  support: number;
}

/** The best path through a block by each model, with small links only. */
export function roughPaths(
  { texts, expectations }: Evidence,
  block: Block,
  models: LinkModel[],
): { links: SentenceLink[]; score: number }[] {
  const band = bandAround(block, findAnchors(block, expectations[0], texts[1].stems), ROUGH_WIDTH);
  const words = wordEvidence(texts, expectations, band, ROUGH_SHAPES);
  return models.map((model) => bestPath(model.lattice(band, ROUGH_SHAPES, words.slice())));
}

/** The best path near a rough one, with links of all shapes and their confidences. */
export function finePath(
  { texts, expectations }: Evidence,
  block: Block,
  model: LinkModel,
  rough: SentenceLink[],
  shapes: readonly Shape[] = ALL_SHAPES,
): WeighedLink[] {
  const corners = rough.map(({ to }) => to);
  const band = bandAround(block, corners, FINE_WIDTH);
  const words = wordEvidence(texts, expectations, band, shapes);
  const lattice = model.lattice(band, shapes, words.slice());
  return withPosteriors(lattice, bestPath(lattice).links).map((link) => {
    const shape = shapes.findIndex((sizes) => sizes.every((size, side) => size === sizeOf(link, side)));
    return {
      ...link,
      support: shape < 0 ? 0 : words[cellAt(band, ...link.from) * shapes.length + shape],
    };
  });
}

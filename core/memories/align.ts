import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import { cognatePairs, dictionaryPairs } from './cognates.ts';
import { calibrated } from './doubt.ts';
import { firstLengthModels } from './lengths.ts';
import { expectationsOf, linkWords } from './lexicon.ts';
import { type Block, type SentenceLink, shapesUpTo, type TextSentence } from './link.ts';
import { estimateLinkModel } from './model.ts';
import { withMovedPassages } from './moves.ts';
import { finePath, roughPaths, type WeighedLink } from './search.ts';
import { textOf } from './text.ts';
import { isTranslation } from './verdict.ts';

/** The first dictionary of more sentences than this is so good that a second changes nothing. */
const LONG_TEXT = 3000;
/** The first pass only finds examples to learn from. */
const FIRST_SHAPES = shapesUpTo(5);

export interface AlignedText {
  /** In the source's order, with every sentence in exactly one. */
  links: SentenceLink[];
  /** If not, the links are the best of a bad lot. */
  isTranslation: boolean;
}

/**
 * Aligns the sentences of documents and their translations, after Moore (2002): first by length, cognates and
 * structure, then again with a dictionary learnt from the sure links. All the documents share that dictionary.
 */
export function alignSentences(
  documents: readonly BothSides<readonly TextSentence[]>[],
  dictionary: Iterable<BothSides<string>> = [],
): AlignedText[] {
  const texts = onBothSides((side) => textOf(documents.flatMap((pair) => pair[side])));
  let corner: BothSides<number> = [0, 0];
  const blocks = documents.map((pair): Block => {
    const from = corner;
    corner = onBothSides((side) => from[side] + pair[side].length);
    return { from, to: corner };
  });
  const known = [...cognatePairs(texts), ...dictionaryPairs(texts, dictionary)];
  let models = firstLengthModels(texts).map((lengths) => estimateLinkModel(texts, [], lengths));
  let paths: WeighedLink[][] = [];
  const lastPass = corner[0] > LONG_TEXT ? 1 : 2;
  for (let pass = 0; pass <= lastPass; pass++) {
    const wordLinks = linkWords(texts, paths.flat());
    const expectations = onBothSides((side) => expectationsOf(texts, side, known, wordLinks));
    const evidence = { texts, expectations };
    const rough = blocks.map((block) => roughPaths(evidence, block, models));
    const totals = models.map((_, i) => rough.reduce((sum, tries) => sum + tries[i].score, 0));
    const best = totals.indexOf(Math.max(...totals));
    const model = models[best];
    const shapes = pass === 0 ? FIRST_SHAPES : undefined;
    paths = blocks.map((block, i) => finePath(evidence, block, model, rough[i][best].links, shapes));
    if (pass < lastPass) models = [estimateLinkModel(texts, paths.flat(), model.lengths)];
    else paths = paths.map((path) => withMovedPassages(evidence, path, model));
  }
  return blocks.map((block, i) => ({
    links: paths[i].map(({ from, to, confidence }) => ({
      from: onBothSides((side) => from[side] - block.from[side]),
      to: onBothSides((side) => to[side] - block.from[side]),
      confidence: calibrated(confidence),
    })),
    isTranslation: isTranslation(paths[i], block),
  }));
}

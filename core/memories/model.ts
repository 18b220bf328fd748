import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import { type Band, RowSteps } from './band.ts';
import { ENDINGS, estimateBoundaries } from './boundaries.ts';
import { type Lattice, LINKED, STATES } from './lattice.ts';
import { estimateLengths, type LengthModel, lengthEvidence } from './lengths.ts';
import { hasBothSides, type SentenceLink, type Shape, shapesUpTo, sizeOf } from './link.ts';
import type { Text } from './text.ts';

/** The most sentences on one side of a link. */
const LONGEST = 6;
export const ALL_SHAPES = shapesUpTo(LONGEST + 1);

/** Gale and Church's shares of 1:1, 2:1 and 2:2 fall about tenfold with each further sentence. */
const shapePrior = ([sources, targets]: Shape): number => 0.78 * 0.11 ** (sources + targets - 2);
const PRIOR_LINKS = 40;
/** From a gap in the source, a gap in the target, and a link. A source's gap comes first, so no path counts twice. */
const TRANSITION_PRIORS = [
  [5, 1, 4],
  [0.01, 5, 5],
  [1, 1, 60],
];

/** All that scores a link apart from its words, estimated from the texts' own links. */
export interface LinkModel {
  lengths: LengthModel;
  /** Adds to `scores`, which hold the evidence of the words. */
  lattice(band: Band, shapes: readonly Shape[], scores: Float32Array): Lattice;
}

function estimateTransitions(links: SentenceLink[]): Float64Array {
  const counts = TRANSITION_PRIORS.map((row) => [...row]);
  let state = LINKED;
  for (const link of links) {
    const next = hasBothSides(link) ? LINKED : Number(sizeOf(link, 0) === 0);
    counts[state][next]++;
    state = next;
  }
  // One long gap must not make every short one cheap to extend.
  const ceiling = 0.8;
  return Float64Array.from({ length: STATES ** 2 }, (_, i) => {
    const [from, to] = [Math.floor(i / STATES), i % STATES];
    const row = counts[from];
    const others = row.reduce((sum, count) => sum + count) - row[from];
    const stay = from === LINKED ? row[from] : Math.min(row[from], (others * ceiling) / (1 - ceiling));
    return Math.log((to === from ? stay : row[to]) / (others + stay));
  });
}

function estimateShapes(paired: SentenceLink[]): (shape: Shape) => number {
  const counts = new Uint32Array((LONGEST + 1) ** 2);
  const indexOf = ([sources, targets]: Shape): number => sources * (LONGEST + 1) + targets;
  for (const link of paired) counts[indexOf([sizeOf(link, 0), sizeOf(link, 1)])]++;
  return (shape) =>
    Math.log((counts[indexOf(shape)] + PRIOR_LINKS * shapePrior(shape)) / (paired.length + PRIOR_LINKS));
}

/** With no links, it is the priors alone. */
export function estimateLinkModel(
  texts: BothSides<Text>,
  links: SentenceLink[],
  oldLengths: LengthModel,
): LinkModel {
  const paired = links.filter(hasBothSides);
  const endings = onBothSides((side) => texts[side].endings);
  const lengths = estimateLengths(texts, paired, oldLengths);
  const { roots, surprises, agreement } = lengthEvidence(texts, lengths, LONGEST);
  const boundaries = estimateBoundaries(endings, links);
  const transitions = estimateTransitions(links);
  const shapeScore = estimateShapes(paired);
  const unlinked = onBothSides((side) =>
    Float32Array.from(endings[side], (ending) => boundaries.unlinked[side][ending]),
  );
  // What a run of sentences scores whatever it is linked with.
  const runs = onBothSides((side) =>
    surprises[side].map((surprise, at) => {
      const from = Math.floor(at / LONGEST);
      const inner = endings[side].subarray(from, from + (at % LONGEST));
      return inner.reduce((sum, ending) => sum + boundaries.inner[side][ending], surprise);
    }),
  );

  function lattice(band: Band, shapes: readonly Shape[], scores: Float32Array): Lattice {
    const priors = Float64Array.from(shapes, shapeScore);
    const [downs, acrosses] = onBothSides((side) => Int32Array.from(shapes, (shape) => shape[side]));
    const steps = new RowSteps(band, shapes);
    for (let source = band.from[0], at = 0; source <= band.to[0]; source++) {
      const row = source - band.from[0];
      steps.moveTo(row);
      for (let target = band.first[row]; target <= band.last[row]; target++) {
        for (let shape = 0; shape < shapes.length; shape++, at++) {
          if (steps.cellAfter(shape, target) < 0) continue;
          const down = downs[shape];
          const across = acrosses[shape];
          const left = source * LONGEST + down - 1;
          const right = target * LONGEST + across - 1;
          scores[at] +=
            priors[shape] +
            agreement(roots[0][left] - roots[1][right]) +
            runs[0][left] +
            runs[1][right] +
            boundaries.final[endings[0][source + down - 1] * ENDINGS + endings[1][target + across - 1]];
        }
      }
    }
    return { band, shapes, scores, unlinked, transitions };
  }
  return { lengths, lattice };
}

import { type BothSides, onBothSides } from '../alignment/bitext.ts';
import type { SentenceLink } from './link.ts';
import type { Text } from './text.ts';

/**
 * Gale and Church (1993) found that the variance of a translation's length grows with that length, so between
 * square roots it is constant. Student's t stands in for their normal curve, since translators add and omit.
 */
export interface LengthModel {
  /** Target characters per source character. */
  ratio: number;
  /** Of the difference between the roots. */
  spread: number;
}

const DEGREES = 10;
/** What a pair of texts is taken to have until this many links show otherwise, for sentences of a usual length. */
const PRIOR = { links: 10, spread: 0.07, deviation: 0.3 };

const logStudent = (difference: number, spread: number): number =>
  (-(DEGREES + 1) / 2) * Math.log1p((difference / spread) ** 2 / DEGREES) - Math.log(spread);

const meanLength = ({ offsets, sentences }: Text): number =>
  Math.max(1, offsets[sentences.length] / Math.max(1, sentences.length));

/** The ratio of the whole texts, which a missing chapter spoils, and that of their sentences, which splitting does. */
export function firstLengthModels(texts: BothSides<Text>): LengthModel[] {
  const ofSentences = meanLength(texts[1]) / meanLength(texts[0]);
  const ofTexts = (ofSentences * texts[1].sentences.length) / texts[0].sentences.length;
  const ratios = Math.abs(Math.log(ofTexts / ofSentences)) < 0.1 ? [ofTexts] : [ofTexts, ofSentences];
  return ratios.map((ratio) => ({ ratio, spread: PRIOR.spread }));
}

/** Lengths are measured in mean source sentences, so that no constant depends on the script. */
function rootOf(texts: BothSides<Text>, ratio: number): (side: number, from: number, to: number) => number {
  const units = [meanLength(texts[0]), meanLength(texts[0]) * ratio];
  return (side, from, to) => Math.sqrt((texts[side].offsets[to] - texts[side].offsets[from]) / units[side]);
}

export function estimateLengths(
  texts: BothSides<Text>,
  links: SentenceLink[],
  old: LengthModel,
): LengthModel {
  const [source, target] = onBothSides((side) =>
    links.reduce(
      (sum, { from, to, confidence }) =>
        sum + confidence * (texts[side].offsets[to[side]] - texts[side].offsets[from[side]]),
      meanLength(texts[0]) * (side === 0 ? 1 : old.ratio),
    ),
  );
  const ratio = target / source;
  const root = rootOf(texts, ratio);
  let [squares, count] = [PRIOR.links * PRIOR.spread ** 2, PRIOR.links];
  for (const { from, to } of links) {
    const square = (root(0, from[0], to[0]) - root(1, from[1], to[1])) ** 2;
    squares += (square * (DEGREES + 1)) / (DEGREES + square / old.spread ** 2);
    count++;
  }
  return { ratio, spread: Math.sqrt(squares / count) };
}

export interface LengthEvidence {
  /** By side, at `sentence * longest + size - 1`: the root of the length of the run that starts there. */
  roots: BothSides<Float32Array>;
  /** Likewise, half the run's surprise: two long sentences agree less easily by chance than two usual ones. */
  surprises: BothSides<Float32Array>;
  agreement(difference: number): number;
}

export function lengthEvidence(texts: BothSides<Text>, model: LengthModel, longest: number): LengthEvidence {
  const root = rootOf(texts, model.ratio);
  const roots = onBothSides((side) => new Float32Array(texts[side].sentences.length * longest));
  const surprises = onBothSides((side) => {
    const { sentences } = texts[side];
    const singles = sentences.map((_, i) => root(side, i, i + 1));
    const mean = singles.reduce((sum, value) => sum + value, 0) / singles.length;
    const squares = singles.reduce((sum, value) => sum + (value - mean) ** 2, 0);
    const variance = (squares + PRIOR.links * PRIOR.deviation ** 2) / (singles.length + PRIOR.links);
    const values = new Float32Array(roots[side].length);
    for (let from = 0; from < sentences.length; from++) {
      for (let size = 1; size <= longest && from + size <= sentences.length; size++) {
        const at = from * longest + size - 1;
        roots[side][at] = root(side, from, from + size);
        const usual = Math.sqrt(size * mean ** 2 + (size - 1) * variance);
        values[at] = -logStudent(roots[side][at] - usual, Math.sqrt(variance)) / 2;
      }
    }
    return values;
  });
  const [scale, peak] = [1 / (DEGREES * model.spread ** 2), logStudent(0, model.spread)];
  const agreement = (difference: number): number =>
    peak - ((DEGREES + 1) / 2) * Math.log(1 + difference * difference * scale);
  return { roots, surprises, agreement };
}

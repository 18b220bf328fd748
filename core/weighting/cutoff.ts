import type { CorpusSize } from '../terms/candidate.ts';
import { logistic } from './logistic.ts';

/** The share of a text's terms that become candidates at all. */
const COVERAGE = 0.85;

/** Scores are calibrated at some 50,000 words. These bounds, in units of words^(2/3), keep other sizes sensible. */
const [LEAST, MOST] = [0.75, 4];
const SHORTEST_LIST = 10;

/** Scores assume an ordinary density of terms, so they understate how far a text departs from that. */
const STRETCH = 0.1;

/** Tables and formulas yield many rare strings that only look like terms, and so does a very long text. */
const USUAL_PROSE_SHARE = 0.88;
const USUAL_TEXT_WORDS = 2500;
/** Up to this size a corpus is not held to have long texts, even if it is one text. */
const SMALL_CORPUS_WORDS = 12_000;

/**
 * A term cannot recur in a text as short as an abstract, so its score understates it. Where texts have this many
 * words or fewer, this share of the candidates is kept, and less as they grow.
 */
const SHORT_TEXT = { words: 120, share: 0.3 };

/** How many candidates to keep for the highest expected F1 (Lewis 1995), given their probabilities in falling order. */
export function expectedBestCut(probabilities: Float64Array): number {
  const terms = probabilities.reduce((sum, probability) => sum + probability, 0) / COVERAGE;
  let [found, bestCut, bestF1] = [0, 0, 0];
  for (const [i, probability] of probabilities.entries()) {
    found += probability;
    const f1 = (2 * found) / (i + 1 + terms);
    if (f1 > bestF1) [bestCut, bestF1] = [i + 1, f1];
  }
  return bestCut;
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The share of the likely terms' occurrences that stand in running prose. */
function proseShare(scores: Float64Array, inProse: ArrayLike<number>): number {
  let [sum, total] = [0, Number.MIN_VALUE];
  for (const [index, score] of scores.entries()) {
    const weight = logistic(score) ** 2;
    sum += weight * inProse[index];
    total += weight;
  }
  return sum / total;
}

/**
 * The least score worth showing, given how much of each candidate's use is in prose. A text dense in terms has many
 * likely candidates, and so gets a longer list.
 */
export function cutoffScore(
  scores: Float64Array,
  inProse: ArrayLike<number>,
  corpus: Omit<CorpusSize, 'language'>,
): number {
  const falling = scores.toSorted().reverse();
  const textWords = corpus.words / Math.max(1, corpus.texts);
  const scale = corpus.words ** (2 / 3);
  const likely = expectedBestCut(falling.map(logistic));
  const brevity = clamp(
    USUAL_TEXT_WORDS / textWords,
    clamp(SMALL_CORPUS_WORDS / corpus.words, 0.25, 1),
    1.25,
  );
  const prose = clamp(proseShare(scores, inProse) / USUAL_PROSE_SHARE, 0.8, 1.05);
  const expected = likely * (likely / scale) ** STRETCH * prose ** 1.5 * brevity ** 0.15;
  const forShortTexts = scores.length * SHORT_TEXT.share * Math.min(1, SHORT_TEXT.words / textWords);
  const cut = Math.max(SHORTEST_LIST, clamp(Math.max(expected, forShortTexts), LEAST * scale, MOST * scale));
  return falling[Math.min(Math.round(cut), falling.length) - 1] ?? Infinity;
}

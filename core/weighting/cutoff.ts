import { logistic } from './logistic.ts';

/** The share of a text's terms that become candidates at all. */
const COVERAGE = 0.85;

/** Scores are calibrated at some 50,000 words. These bounds, in units of words^(2/3), keep other sizes sensible. */
const [LEAST, MOST] = [0.75, 4];
const SHORTEST_LIST = 10;

/** Scores assume an ordinary density of terms, so they understate how far a text departs from that. */
const STRETCH = 0.1;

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

/** The least score worth showing. A text dense in terms has many likely candidates, and so gets a longer list. */
export function cutoffScore(scores: Float64Array, words: number): number {
  const falling = scores.toSorted().reverse();
  const scale = words ** (2 / 3);
  const expected = expectedBestCut(falling.map(logistic));
  const stretched = expected * (expected / scale) ** STRETCH;
  const cut = Math.max(SHORTEST_LIST, LEAST * scale, Math.min(MOST * scale, stretched));
  return falling[Math.min(Math.round(cut), falling.length) - 1] ?? Infinity;
}

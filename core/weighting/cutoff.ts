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

/** Some candidates' scores, and how much of each one's use is in prose. Each stands for `weight` candidates. */
export interface ScoreSample {
  scores: Float64Array;
  inProse: ArrayLike<number>;
  weight: number;
}

const NO_SAMPLE: ScoreSample = { scores: new Float64Array(0), inProse: [], weight: 1 };

/**
 * How many candidates to keep for the highest expected F1 (Lewis 1995), given their probabilities in falling order,
 * and how many candidates have each.
 */
export function expectedBestCut(
  probabilities: Float64Array,
  counts: Float64Array = probabilities.map(() => 1),
): number {
  const terms = probabilities.reduce((sum, probability, i) => sum + counts[i] * probability, 0) / COVERAGE;
  let [kept, found, bestCut, bestF1] = [0, 0, 0, 0];
  for (let i = 0; i < probabilities.length; i++) {
    kept += counts[i];
    found += counts[i] * probabilities[i];
    const f1 = (2 * found) / (kept + terms);
    if (f1 <= bestF1) continue;
    bestCut = kept;
    bestF1 = f1;
  }
  return bestCut;
}

/** The scores of both in falling order, and how many candidates each stands for. */
function mergedFalling(
  all: Float64Array,
  sample: ScoreSample,
): { falling: Float64Array; counts: Float64Array } {
  const [own, drawn] = [all.toSorted(), sample.scores.toSorted()];
  const falling = new Float64Array(own.length + drawn.length);
  const counts = new Float64Array(falling.length);
  for (let at = 0, i = own.length - 1, k = drawn.length - 1; at < falling.length; at++) {
    const isOwn = k < 0 || (i >= 0 && own[i] >= drawn[k]);
    falling[at] = isOwn ? own[i--] : drawn[k--];
    counts[at] = isOwn ? 1 : sample.weight;
  }
  return { falling, counts };
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The share of the likely terms' occurrences that stand in running prose. */
function proseShare(samples: readonly ScoreSample[]): number {
  let [sum, total] = [0, Number.MIN_VALUE];
  for (const { scores, inProse, weight } of samples) {
    for (let i = 0; i < scores.length; i++) {
      const likelihood = weight * logistic(scores[i]) ** 2;
      sum += likelihood * inProse[i];
      total += likelihood;
    }
  }
  return sum / total;
}

/**
 * The least score worth showing, given how much of each candidate's use is in prose. A text dense in terms has many
 * likely candidates, and so gets a longer list. A large corpus's `rare` candidates count by a sample.
 */
export function cutoffScore(
  scores: Float64Array,
  inProse: ArrayLike<number>,
  corpus: Omit<CorpusSize, 'language'>,
  rare = NO_SAMPLE,
): number {
  const { falling, counts } = mergedFalling(scores, rare);
  const textWords = corpus.words / Math.max(1, corpus.texts);
  const scale = corpus.words ** (2 / 3);
  const likely = expectedBestCut(falling.map(logistic), counts);
  const brevity = clamp(
    USUAL_TEXT_WORDS / textWords,
    clamp(SMALL_CORPUS_WORDS / corpus.words, 0.25, 1),
    1.25,
  );
  const prose = clamp(proseShare([{ scores, inProse, weight: 1 }, rare]) / USUAL_PROSE_SHARE, 0.8, 1.05);
  const expected = likely * (likely / scale) ** STRETCH * prose ** 1.5 * brevity ** 0.15;
  const candidates = scores.length + rare.weight * rare.scores.length;
  const forShortTexts = candidates * SHORT_TEXT.share * Math.min(1, SHORT_TEXT.words / textWords);
  const cut = Math.max(SHORTEST_LIST, clamp(Math.max(expected, forShortTexts), LEAST * scale, MOST * scale));
  let last = -1;
  for (let kept = 0; kept < Math.round(cut) && last + 1 < falling.length; ) kept += counts[++last];
  return falling[last] ?? Infinity;
}

import { TermloomError } from '../../errors.ts';
import { hashText } from '../../hash.ts';
import { type Evidence, FEATURE_NAMES, type FeatureName } from '../features/evidence.ts';
import { logistic } from '../logistic.ts';
import { type BoostingSettings, fitTrees } from '../trees/boosting.ts';
import { predict, type Tree } from '../trees/forest.ts';
import { defaultParts } from './default.ts';
import { totalOf } from './scores.ts';

/** Trees that correct the default score. Their column 0 is that score, and `features` name the rest. */
export interface TrainedRanker {
  features: FeatureName[];
  trees: Tree[];
}

/** One corpus's judged candidates. */
export interface TrainingSet {
  /** Row after row: the default score, then all features. */
  values: Float32Array;
  labels: number[];
  /** How many candidates each row stands for. */
  weights: number[];
  /** The log-odds that the trees start from. */
  margins: number[];
}

const SETTINGS: BoostingSettings = { trees: 150, depth: 5, rate: 0.06, featureShare: 0.2, ridge: 30 };

/** Only part of what trees learn in some fields holds in another, so only this share of it is applied. */
const TRUST = 0.5;

/** Most candidates are plainly no terms. One in this many of them teaches as much as all. */
const THINNING = 5;
const PLAINLY_NO_TERM = -3;

const MIN_EXAMPLES_OF_EACH = 5;

/** `isTerm` is undefined for a lower-cased form that nobody has judged. */
export function trainingSetOf(
  evidence: Evidence,
  isTerm: (form: string) => boolean | undefined,
): TrainingSet {
  const scores = totalOf(defaultParts(evidence));
  const judged = evidence.candidateSet.profiles.filter(
    ({ candidate }) => isTerm(candidate.form) !== undefined,
  );
  const rows = judged.flatMap(({ candidate: { form }, index }) => {
    const label = Number(isTerm(form));
    const isThinned = label === 0 && scores[index] < PLAINLY_NO_TERM && judged.length > 2000;
    return isThinned && hashText(form) % THINNING !== 0
      ? []
      : [{ index, label, weight: isThinned ? THINNING : 1 }];
  });
  const columns = [scores, ...FEATURE_NAMES.map((name) => evidence.column(name))];
  const values = new Float32Array(rows.length * columns.length).map(
    (_, i) => columns[i % columns.length][rows[Math.floor(i / columns.length)].index],
  );
  const shift = leniency(rows.map(({ index, label, weight }) => ({ score: scores[index], label, weight })));
  return {
    values,
    labels: rows.map(({ label }) => label),
    weights: rows.map(({ weight }) => weight),
    margins: rows.map(({ index }) => scores[index] + shift),
  };
}

/**
 * How much more readily this corpus's judges accept terms than the default score expects, in log-odds. It is
 * allowed for at the start, or the trees would spend themselves on telling one corpus from another.
 */
function leniency(examples: { score: number; label: number; weight: number }[]): number {
  let shift = 0;
  for (let step = 0; step < 20; step++) {
    let [surplus, curvature] = [-shift, 1];
    for (const { score, label, weight } of examples) {
      const probability = logistic(score + shift);
      surplus += weight * (label - probability);
      curvature += weight * probability * (1 - probability);
    }
    shift += Math.max(-1, Math.min(1, surplus / curvature));
  }
  return shift;
}

export function trainRanker(trainingSets: readonly TrainingSet[]): TrainedRanker {
  const labels = Uint8Array.from(trainingSets.flatMap((trainingSet) => trainingSet.labels));
  const terms = labels.reduce((sum, label) => sum + label, 0);
  if (Math.min(terms, labels.length - terms) < MIN_EXAMPLES_OF_EACH) {
    throw new TermloomError(
      `a ranker needs at least ${MIN_EXAMPLES_OF_EACH} terms and as many non-terms among the candidates, and there are ${terms} and ${labels.length - terms}`,
    );
  }
  const columns = FEATURE_NAMES.length + 1;
  const values = new Float32Array(labels.length * columns);
  let filled = 0;
  for (const trainingSet of trainingSets) {
    values.set(trainingSet.values, filled);
    filled += trainingSet.values.length;
  }
  const weights = Float32Array.from(trainingSets.flatMap((trainingSet) => trainingSet.weights));
  const margins = Float64Array.from(trainingSets.flatMap((trainingSet) => trainingSet.margins));
  return {
    features: FEATURE_NAMES,
    trees: fitTrees({ columns, values, labels, weights, margins }, SETTINGS),
  };
}

/** What the trees add to each candidate's default score. */
export function trainedCorrection(
  evidence: Evidence,
  scores: Float64Array,
  { features, trees }: TrainedRanker,
): Float64Array {
  const columns = features.map((name) => evidence.column(name));
  const row = new Float32Array(columns.length + 1);
  return scores.map((score, i) => {
    row[0] = score;
    for (let k = 0; k < columns.length; k++) row[k + 1] = columns[k][i];
    return TRUST * predict(trees, row);
  });
}

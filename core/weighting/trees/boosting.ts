import { hashPair } from '../../hash.ts';
import { logistic } from '../logistic.ts';
import type { Matrix, Tree } from './forest.ts';

export interface BoostingSettings {
  trees: number;
  depth: number;
  rate: number;
  /** The share of the features that each tree may use. */
  featureShare: number;
  /** Shrinks leaves that rest on few examples. */
  ridge: number;
}

export interface Examples extends Matrix {
  /** 1 or 0. */
  labels: Uint8Array;
  weights: Float32Array;
  /** The log-odds that the trees start from. */
  margins: Float64Array;
}

const BINS = 32;
const MIN_LEAF_HESSIAN = 2;

interface BinnedFeature {
  feature: number;
  thresholds: number[];
  bins: Uint8Array;
}

/**
 * Gradient-boosted trees for logistic loss (Friedman 2001), with Newton steps and splits found on histograms (Chen
 * and Guestrin 2016). The same examples give the same trees.
 */
export function fitTrees(examples: Examples, settings: BoostingSettings): Tree[] {
  const { labels, weights } = examples;
  const margins = examples.margins.slice();
  const features = Array.from({ length: examples.columns }, (_, feature) => binned(examples, feature)).filter(
    ({ thresholds }) => thresholds.length > 0,
  );
  const gradients = new Float64Array(labels.length);
  const hessians = new Float64Array(labels.length);
  const allRows = Uint32Array.from(labels.keys());

  function grow(rows: Uint32Array, depth: number, usable: BinnedFeature[]): Tree {
    let [gradient, hessian] = [0, 0];
    for (const row of rows) {
      gradient += gradients[row];
      hessian += hessians[row];
    }
    const split =
      depth > 0 && bestSplit(usable, rows, { gradients, hessians, gradient, hessian }, settings.ridge);
    if (!split) {
      const value = Number(((-settings.rate * gradient) / (hessian + settings.ridge)).toFixed(5));
      for (const row of rows) margins[row] += value;
      return value;
    }
    const [atMost, above] = divide(rows, split.on.bins, split.bin);
    return [
      split.on.feature,
      split.on.thresholds[split.bin],
      grow(atMost, depth - 1, usable),
      grow(above, depth - 1, usable),
    ];
  }

  return Array.from({ length: settings.trees }, (_, round) => {
    for (let row = 0; row < labels.length; row++) {
      const probability = logistic(margins[row]);
      gradients[row] = weights[row] * (probability - labels[row]);
      hessians[row] = weights[row] * probability * (1 - probability);
    }
    const usable = features.filter(
      ({ feature }) => hashPair(round + 1, feature) < settings.featureShare * 2 ** 32,
    );
    return grow(allRows, settings.depth, usable);
  });
}

/** Cuts a feature's values at their quantiles. */
function binned({ columns, values, labels }: Examples, feature: number): BinnedFeature {
  const column = new Float32Array(labels.length).map((_, row) => values[row * columns + feature]);
  const sorted = column.toSorted();
  const quantiles = Array.from(
    { length: BINS - 1 },
    (_, i) => sorted[Math.floor((i * sorted.length) / (BINS - 1))],
  );
  const thresholds = [...new Set(quantiles)].filter((value) => value < sorted[sorted.length - 1]);
  const bins = new Uint8Array(column.length).map((_, row) => {
    let bin = 0;
    while (bin < thresholds.length && column[row] > thresholds[bin]) bin++;
    return bin;
  });
  return { feature, thresholds, bins };
}

interface Derivatives {
  gradients: Float64Array;
  hessians: Float64Array;
  /** Their sums over the node's rows. */
  gradient: number;
  hessian: number;
}

function bestSplit(
  features: BinnedFeature[],
  rows: Uint32Array,
  { gradients, hessians, gradient, hessian }: Derivatives,
  ridge: number,
): { on: BinnedFeature; bin: number } | undefined {
  const histogram = new Float64Array(2 * BINS);
  let best: { on: BinnedFeature; bin: number } | undefined;
  let bestGain = gradient ** 2 / (hessian + ridge);
  for (const on of features) {
    const { bins } = on;
    histogram.fill(0);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      histogram[2 * bins[row]] += gradients[row];
      histogram[2 * bins[row] + 1] += hessians[row];
    }
    let [leftGradient, leftHessian] = [0, 0];
    for (let bin = 0; bin < on.thresholds.length; bin++) {
      leftGradient += histogram[2 * bin];
      leftHessian += histogram[2 * bin + 1];
      const rightHessian = hessian - leftHessian;
      if (leftHessian < MIN_LEAF_HESSIAN || rightHessian < MIN_LEAF_HESSIAN) continue;
      const gain =
        leftGradient ** 2 / (leftHessian + ridge) + (gradient - leftGradient) ** 2 / (rightHessian + ridge);
      if (gain > bestGain) [best, bestGain] = [{ on, bin }, gain];
    }
  }
  return best;
}

function divide(rows: Uint32Array, bins: Uint8Array, bin: number): [Uint32Array, Uint32Array] {
  const divided = new Uint32Array(rows.length);
  let [left, right] = [0, rows.length];
  for (let i = 0; i < rows.length; i++) divided[bins[rows[i]] <= bin ? left++ : --right] = rows[i];
  return [divided.subarray(0, left), divided.subarray(left)];
}

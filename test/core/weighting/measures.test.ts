import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutoffScore, expectedBestCut } from '../../../core/weighting/cutoff.ts';
import { evaluate } from '../../../core/weighting/evaluation.ts';
import {
  comboBasic,
  cValue,
  logLikelihood,
  ncValue,
  tfIdf,
  weirdness,
} from '../../../core/weighting/measures/formulas.ts';

const sample = (frequency, words) => ({ frequency, words });

test.each([
  ['TF-IDF', tfIdf(6, 2, 6), 8.317766],
  ['TF-IDF of a term that every text has', tfIdf(10, 4, 4), 6.931472],
  ['C-value of a term that nothing contains', cValue(4, 5, { count: 0, frequency: 0 }), 15],
  ['C-value of a nested term', cValue(2, 10, { count: 2, frequency: 6 }), 14],
  [
    'NC-value',
    ncValue(14, [
      { frequency: 3, weight: 0.5 },
      { frequency: 2, weight: 0.25 },
    ]),
    11.6,
  ],
  ['ComboBasic', comboBasic(2, 8, 3, 1), 6.508883],
  ['weirdness', weirdness(sample(10, 1000), sample(5, 100_000)), 200],
  ['log-likelihood of overuse', logLikelihood(sample(20, 1000), sample(10, 2000)), 13.862944],
  ['log-likelihood of underuse', logLikelihood(sample(10, 2000), sample(20, 1000)), -13.862944],
])('%s', (_, actual, expected) => {
  expect(actual).toBeCloseTo(expected, 5);
});

test('a list is scored against a gold list, ignoring case and repeats', () => {
  const result = evaluate(
    ['Rotor', 'day', 'rotor', 'blade', 'thing', 'hub'],
    ['rotor', 'blade', 'hub', 'yaw'],
    4,
  );
  expect(result).toMatchObject({
    listed: 3,
    correct: 2,
    precision: 2 / 3,
    recall: 0.5,
    f1: 4 / 7,
    bestCut: 5,
    bestF1: 6 / 9,
  });
  expect(result.averagePrecision).toBeCloseTo((1 + 2 / 3 + 3 / 5) / 4);
  expect([result.precisionAt(2), result.precisionAt(10)]).toEqual([0.5, 0.3]);
});

test('the expected best cut parts the likely from the unlikely', () => {
  expect(expectedBestCut(Float64Array.of(0.9, 0.8, 0.7, 0.1, 0.05))).toBe(3);
});

const keptOf = (scores, words, { texts = 20, inProse = 0.9 } = {}) => {
  const least = cutoffScore(
    scores,
    scores.map(() => inProse),
    { words, texts: Math.min(texts, Math.ceil(words / 100)) },
  );
  return scores.filter((score) => score >= least).length;
};

test('a text dense in terms gets a longer list than another of its size', () => {
  const scores = (terms) => Float64Array.from({ length: 20_000 }, (_, i) => (terms - i) / 200);
  expect(keptOf(scores(4000), 50_000)).toBeGreaterThan(2 * keptOf(scores(1500), 50_000));
});

test('short texts get a longer list than long ones, and tables a shorter one than prose', () => {
  const scores = Float64Array.from({ length: 12_000 }, (_, i) => (1500 - i) / 200);
  const usual = keptOf(scores, 50_000);
  expect(keptOf(scores, 50_000, { texts: 450 })).toBe(3600);
  expect(keptOf(scores, 50_000, { inProse: 0.7 })).toBeLessThan(0.8 * usual);
});

test('the cut-off keeps ten candidates where there are ten, and stays within its bounds', () => {
  const scores = fc.uniqueArray(fc.integer({ min: -9000, max: 9000 }), { maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(scores, fc.integer({ min: 1, max: 2000 }), (all, words) => {
      const kept = keptOf(
        Float64Array.from(all, (score) => score / 1000),
        words,
      );
      expect(kept).toBeGreaterThanOrEqual(Math.min(10, all.length));
      expect(kept).toBeLessThanOrEqual(Math.max(10, Math.ceil(4 * words ** (2 / 3))));
    }),
    { seed: 1 },
  );
});

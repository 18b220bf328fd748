import { meanOver } from '../features/feature.ts';
import type { Population } from '../population.ts';
import type { MeasureName } from '../ranker-names.ts';
import type { Stem } from '../words/word.ts';
import { comboBasic, cValue, logLikelihood, ncValue, type Sample, tfIdf, weirdness } from './formulas.ts';
import type { Measure, Row } from './measure.ts';
import { nestingOf, rowsByProfile } from './nesting.ts';

/** The terms by which NC-value weighs context words. */
const BEST_TERMS = 200;

function lengthOf({ variants }: Row): number {
  return variants.reduce((most, { content }) => Math.max(most, content.length), 1);
}

const byCValue: Measure = (context) => {
  const nesting = nestingOf(context);
  return (row) => cValue(lengthOf(row), row.frequency, nesting(row).containers);
};

/** A term's context words are those that extend it to a longer candidate. The paper also counts verbs. */
const byNcValue: Measure = (context) => {
  const rowOf = rowsByProfile(context);
  const contexts = new Map<Row, Map<Stem, number>>();
  for (const { content, candidate, prefix, suffix } of context.population.profiles) {
    for (const [part, word] of [
      [prefix, content[content.length - 1]],
      [suffix, content[0]],
    ] as const) {
      if (part?.content.length !== content.length - 1) continue;
      const counts = contexts.get(rowOf(part)) ?? new Map<Stem, number>();
      contexts.set(rowOf(part), counts.set(word.stem, (counts.get(word.stem) ?? 0) + candidate.frequency));
    }
  }
  const cValueOf = byCValue(context);
  const best = context.rows
    .map((row) => ({ row, value: cValueOf(row) }))
    .sort((a, b) => b.value - a.value)
    .slice(0, BEST_TERMS);
  const weights = new Map<Stem, number>();
  for (const { row } of best) {
    for (const stem of contexts.get(row)?.keys() ?? [])
      weights.set(stem, (weights.get(stem) ?? 0) + 1 / best.length);
  }
  return (row) =>
    ncValue(
      cValueOf(row),
      Array.from(contexts.get(row) ?? [], ([stem, frequency]) => ({
        frequency,
        weight: weights.get(stem) ?? 0,
      })),
    );
};

/**
 * A reference holds words, not phrases. So a phrase is taken to be the same share of its words' uses there as it is
 * here. What the reference lacks, it is taken to hold half a time.
 */
function samplesOf(
  { variants: [{ content }], frequency }: Row,
  { corpus, reference }: Population,
): [Sample, Sample] {
  const words = 0.5 / reference.floor;
  const logRate = meanOver(content, ({ stem }) =>
    Math.log(stem.probability / Math.max(1, stem.counts.frequency)),
  );
  return [
    { frequency, words: corpus.words },
    { frequency: frequency * Math.exp(logRate) * words + 0.5, words },
  ];
}

/** The classic measures of termhood. */
export const MEASURES: Record<MeasureName, Measure> = {
  frequency: () => (row) => row.frequency,
  'tf-idf':
    ({ population, idf }) =>
    ({ frequency, documents, variants }) =>
      idf
        ? frequency * idf(variants[0].candidate.form)
        : tfIdf(frequency, documents, population.corpus.texts),
  'c-value': byCValue,
  'nc-value': byNcValue,
  'combo-basic': (context) => {
    const nesting = nestingOf(context);
    return (row) =>
      comboBasic(lengthOf(row), row.frequency, nesting(row).containers.count, nesting(row).contained);
  },
  weirdness:
    ({ population }) =>
    (row) =>
      weirdness(...samplesOf(row, population)),
  'log-likelihood':
    ({ population }) =>
    (row) =>
      logLikelihood(...samplesOf(row, population)),
};

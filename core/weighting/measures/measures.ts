import type { CandidateSet } from '../candidate-set.ts';
import { meanOver } from '../features/feature.ts';
import type { MeasureName } from '../ranker-names.ts';
import type { Stem } from '../words/word.ts';
import {
  type ContextWord,
  comboBasic,
  cValue,
  logLikelihood,
  ncValue,
  type Sample,
  tfIdf,
  weirdness,
} from './formulas.ts';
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
  const { rows, candidateSet } = context;
  const rowOf = rowsByProfile(context);
  function forEachContext(visit: (row: Row, word: Stem, frequency: number) => void): void {
    for (const { content, candidate, prefix, suffix } of candidateSet.profiles) {
      const last = content.length - 1;
      if (prefix?.content.length === last) visit(rowOf(prefix), content[last].stem, candidate.frequency);
      if (suffix?.content.length === last) visit(rowOf(suffix), content[0].stem, candidate.frequency);
    }
  }

  const cValues = rows.map(byCValue(context));
  const best = new Set(rows.toSorted((a, b) => cValues[b.index] - cValues[a.index]).slice(0, BEST_TERMS));
  const accompanied = new Map<Stem, Set<Row>>();
  forEachContext((row, word) => {
    if (best.has(row)) accompanied.set(word, (accompanied.get(word) ?? new Set<Row>()).add(row));
  });
  const contexts = rows.map((): ContextWord[] => []);
  forEachContext((row, word, frequency) => {
    const terms = accompanied.get(word);
    if (terms) contexts[row.index].push({ frequency, weight: terms.size / best.size });
  });
  return ({ index }) => ncValue(cValues[index], contexts[index]);
};

/**
 * A reference holds words, not phrases. So a phrase is taken to be the same share of its words' uses there as it is
 * here. What the reference lacks, it is taken to hold half a time.
 */
function samplesOf(
  { variants: [{ content }], frequency }: Row,
  { corpus, reference }: CandidateSet,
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
    ({ candidateSet, idf }) =>
    ({ frequency, documents, variants }) =>
      idf
        ? frequency * idf(variants[0].candidate.form)
        : tfIdf(frequency, documents, candidateSet.corpus.texts),
  'c-value': byCValue,
  'nc-value': byNcValue,
  'combo-basic': (context) => {
    const nesting = nestingOf(context);
    return (row) =>
      comboBasic(lengthOf(row), row.frequency, nesting(row).containers.count, nesting(row).contained);
  },
  weirdness:
    ({ candidateSet }) =>
    (row) =>
      weirdness(...samplesOf(row, candidateSet)),
  'log-likelihood':
    ({ candidateSet }) =>
    (row) =>
      logLikelihood(...samplesOf(row, candidateSet)),
};

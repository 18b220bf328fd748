import { type CandidateSet, prefixOf, suffixOf } from '../candidate-set.ts';
import { meanOver } from '../features/feature.ts';
import type { Profile } from '../profile.ts';
import type { MeasureName } from '../ranker-names.ts';
import type { Stem } from '../words/word.ts';
import { comboBasic, cValue, logLikelihood, ncValue, type Sample, tfIdf, weirdness } from './formulas.ts';
import type { Measure, MeasureContext, Row } from './measure.ts';
import { nestingOf, rowsByProfile } from './nesting.ts';

/** The terms by which NC-value weighs context words. */
const BEST_TERMS = 200;
const NO_WORDS: never[] = [];

function lengthOf({ variants }: Row): number {
  return variants.reduce((most, { content }) => Math.max(most, content.length), 1);
}

const byCValue: Measure = (context) => {
  const { containers } = nestingOf(context);
  return (row) => cValue(lengthOf(row), row.frequency, containers(row));
};

/** Per row, the words that extend it to a longer candidate, each with the frequency of that. */
function extensionsOf(context: MeasureContext): { word: Stem; frequency: number }[][] {
  const { rows, candidateSet } = context;
  const { profiles } = candidateSet;
  const rowOf = rowsByProfile(context);
  const extensions: ReturnType<typeof extensionsOf> = new Array(rows.length).fill(NO_WORDS);
  function note(part: number, { content, candidate }: Profile, added: number): void {
    if (part < 0 || profiles[part].content.length !== content.length - 1) return;
    if (extensions[rowOf[part]] === NO_WORDS) extensions[rowOf[part]] = [];
    extensions[rowOf[part]].push({ word: content[added].stem, frequency: candidate.frequency });
  }
  for (const profile of profiles) {
    note(prefixOf(profile, candidateSet), profile, profile.content.length - 1);
    note(suffixOf(profile, candidateSet), profile, 0);
  }
  return extensions;
}

/** A term's context words are those that extend it to a longer candidate. The paper also counts verbs. A rare one's are unknown. */
const byNcValue: Measure = (context) => {
  const cValueOf = byCValue(context);
  if (context.candidateSet.isRare) return (row) => ncValue(cValueOf(row), []);
  const cValues = new Float64Array(context.rows.map(cValueOf));
  const least = cValues.toSorted().at(-BEST_TERMS) ?? -Infinity;
  const best = context.rows
    .filter(({ index }) => cValues[index] >= least)
    .sort((a, b) => cValues[b.index] - cValues[a.index])
    .slice(0, BEST_TERMS);
  const extensions = extensionsOf(context);
  const accompanied = new Map<Stem, number>();
  for (const { index } of best) {
    for (const word of new Set(extensions[index].map(({ word }) => word)))
      accompanied.set(word, (accompanied.get(word) ?? 0) + 1);
  }
  return ({ index }) =>
    ncValue(
      cValues[index],
      extensions[index].map(({ word, frequency }) => ({
        frequency,
        weight: (accompanied.get(word) ?? 0) / best.length,
      })),
    );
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
    const { containers, contained } = nestingOf(context);
    return (row) => comboBasic(lengthOf(row), row.frequency, containers(row).count, contained(row));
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

import { compareText } from '../text/compare.ts';
import { cutoffScore } from '../weighting/cutoff.ts';
import { Evidence } from '../weighting/features/evidence.ts';
import type { MeasureContext, Row } from '../weighting/measures/measure.ts';
import { MEASURES } from '../weighting/measures/measures.ts';
import { type Population, type Profile, populationOf } from '../weighting/population.ts';
import { MEASURE_NAMES, type RankerName } from '../weighting/ranker-names.ts';
import { prominence } from '../weighting/rankers/prominence.ts';
import { scoreCandidates } from '../weighting/rankers/score.ts';
import { partsAt, totalOf } from '../weighting/rankers/scores.ts';
import type { TrainedRanker } from '../weighting/rankers/trained.ts';
import type { Reference } from '../weighting/reference.ts';
import type { CandidatePartition, CorpusSize } from './candidate.ts';
import { isName } from './names.ts';
import type { Decisions, RankedTerm, Ranking } from './ranked-term.ts';
import { textOfReading, wordsOfReading } from './reading.ts';
import { listedIn } from './variants/listed.ts';
import { preferredReading } from './variants/preferred-form.ts';
import { formRows, termRows } from './variants/rows.ts';

export interface RankSettings extends Pick<MeasureContext, 'idf'> {
  reference: Reference;
  ranker?: RankerName;
  /** Corrects the default score. */
  model?: TrainedRanker;
  /** A row per lower-cased form, not per term with its variants. */
  forms?: boolean;
  known?: readonly string[];
  /** What the ranker `decisions` learns from. */
  decisions?: Decisions;
  /** How many terms to return; all if absent. */
  keep?: 'all' | 'cutoff' | number;
}

/** Scores every candidate, gathers variants into rows, orders them and finds the cut-off. */
export function rankTerms(
  partitions: readonly CandidatePartition[],
  corpus: CorpusSize,
  settings: RankSettings,
): Ranking {
  return rankEvidence(new Evidence(populationOf(partitions, corpus, settings.reference)), settings);
}

/** The same from evidence at hand, for ranking one corpus in several ways. */
export function rankEvidence(evidence: Evidence, settings: Omit<RankSettings, 'reference'>): Ranking {
  const { readings, termAt, total, cutoff } = orderTerms(evidence, settings);
  return { terms: readings.map((_, index) => termAt(index)), total, cutoff };
}

/** A ranking whose terms are made on demand: all at once, a large one's take most of a worker's memory. */
export interface TermOrder extends Omit<Ranking, 'terms'> {
  /** Of the terms to keep, best first. */
  readings: string[];
  termAt(index: number): RankedTerm;
}

export function orderTerms(evidence: Evidence, settings: Omit<RankSettings, 'reference'>): TermOrder {
  const { population } = evidence;
  const { ranker, model, forms, idf, keep = 'all' } = settings;
  const known = knownProfiles(population, settings.known);
  const decisions = ranker === 'decisions' ? settings.decisions : undefined;
  const parts = scoreCandidates(evidence, { model, known, decisions });
  const scores = totalOf(parts);
  const context = { population, rows: forms ? formRows(population) : termRows(population), idf };
  const measures = new Map(
    MEASURE_NAMES.map((name): [string, (row: Row) => number] => [name, MEASURES[name](context)]),
  );
  const measure = ranker && measures.get(ranker);

  const ranked = context.rows.map((row) => {
    const best = row.variants.reduce((a, b) => (scores[b.index] > scores[a.index] ? b : a)).index;
    const bonus = prominence(row, scores[best], population);
    return { row, best, bonus, score: measure ? measure(row) : scores[best] + bonus };
  });
  ranked.sort(
    (a, b) => b.score - a.score || scores[b.best] - scores[a.best] || compareText(a.row.key, b.row.key),
  );
  // The classic measures are no probabilities, so they keep as many rows as the default would.
  const threshold = cutoffScore(scores, population.corpus.words);
  const cutoff = ranked.filter(({ best }) => scores[best] >= threshold).length;

  const kept = keep === 'all' ? ranked : ranked.slice(0, keep === 'cutoff' ? cutoff : keep);
  const readings = kept.map(({ row: { variants, key } }) =>
    forms ? variants[0].candidate.reading : preferredReading(variants, key, population),
  );
  function termAt(index: number): RankedTerm {
    const { row, best, bonus, score } = kept[index];
    const { key, frequency, documents, variants } = row;
    const reading = readings[index];
    const weights: RankedTerm['weights'] = {};
    for (const [name, weigh] of measures) weights[name] = weigh(row);

    return {
      key,
      term: forms ? key : textOfReading(reading),
      score,
      frequency,
      documents,
      variants: variants.map(({ candidate: { form, frequency }, text }) => ({ form, text, frequency })),
      words: wordsOfReading(reading),
      isName: isName(
        (variants.find(({ candidate }) => candidate.variantKey === key) ?? variants[0]).candidate,
        population.grammar,
      ),
      isKnown: variants.some((variant) => known.has(variant)),
      weights,
      parts: measure ? { [ranker]: score } : Object.assign(partsAt(parts, best), { prominence: bonus }),
    };
  }
  return { readings, termAt, total: ranked.length, cutoff };
}

function knownProfiles({ profiles, grammar }: Population, known: readonly string[] = []): Set<Profile> {
  if (known.length === 0) return new Set();
  const isKnown = listedIn(
    known,
    profiles.map(({ candidate }) => candidate),
    grammar,
  );
  return new Set(profiles.filter(({ candidate }) => isKnown(candidate)));
}

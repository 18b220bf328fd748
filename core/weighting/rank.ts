import { termWordsOf, textOfAnalysis } from '../terms/analysis.ts';
import { isName } from '../terms/names.ts';
import type { Decisions, RankedTerm, Ranking } from '../terms/ranked-term.ts';
import { listedIn } from '../terms/variants/listed.ts';
import { compareText } from '../text/compare.ts';
import type { CandidateSet, Profile } from './candidate-set.ts';
import { cutoffScore } from './cutoff.ts';
import type { Evidence } from './features/evidence.ts';
import type { MeasureContext, Row } from './measures/measure.ts';
import { MEASURES } from './measures/measures.ts';
import { preferredAnalysis } from './preferred-form.ts';
import { MEASURE_NAMES, type RankerName } from './ranker-names.ts';
import { prominence } from './rankers/prominence.ts';
import { scoreCandidates } from './rankers/score.ts';
import { partsAt, totalOf } from './rankers/scores.ts';
import type { TrainedRanker } from './rankers/trained.ts';
import { formRows, termRows } from './rows.ts';

export interface RankSettings extends Pick<MeasureContext, 'idf'> {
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
export function rankEvidence(evidence: Evidence, settings: RankSettings): Ranking {
  const { analyses, termAt, total, cutoff } = orderTerms(evidence, settings);
  return { terms: analyses.map((_, index) => termAt(index)), total, cutoff };
}

/** A ranking whose terms are made on demand: all at once, a large one's take most of a worker's memory. */
export interface TermOrder extends Omit<Ranking, 'terms'> {
  /** Of the terms to keep, best first. */
  analyses: string[];
  termAt(index: number): RankedTerm;
}

export function orderTerms(evidence: Evidence, settings: RankSettings): TermOrder {
  const { candidateSet } = evidence;
  const { ranker, model, forms, idf, keep = 'all' } = settings;
  const known = knownProfiles(candidateSet, settings.known);
  const decisions = ranker === 'decisions' ? settings.decisions : undefined;
  const parts = scoreCandidates(evidence, { model, known, decisions });
  const scores = totalOf(parts);
  const context = { candidateSet, rows: forms ? formRows(candidateSet) : termRows(candidateSet), idf };
  const measures = new Map(
    MEASURE_NAMES.map((name): [string, (row: Row) => number] => [name, MEASURES[name](context)]),
  );
  const measure = ranker && measures.get(ranker);

  const threshold = cutoffScore(scores, evidence.column('inProse'), candidateSet.corpus);
  const ranked = context.rows.map((row) => {
    const best = row.variants.reduce((a, b) => (scores[b.index] > scores[a.index] ? b : a)).index;
    const bonus = prominence(row, scores[best], threshold, candidateSet);
    return { row, best, bonus, score: measure ? measure(row) : scores[best] + bonus };
  });
  ranked.sort(
    (a, b) => b.score - a.score || scores[b.best] - scores[a.best] || compareText(a.row.key, b.row.key),
  );
  // The classic measures are no probabilities, so they keep as many rows as the default would.
  const cutoff = ranked.filter(({ best }) => scores[best] >= threshold).length;

  const kept = keep === 'all' ? ranked : ranked.slice(0, keep === 'cutoff' ? cutoff : keep);
  const analyses = kept.map(({ row: { variants, key } }) =>
    forms ? variants[0].candidate.analysis : preferredAnalysis(variants, key, candidateSet),
  );
  function termAt(index: number): RankedTerm {
    const { row, best, bonus, score } = kept[index];
    const { key, frequency, documents, variants } = row;
    const analysis = analyses[index];
    const weights: RankedTerm['weights'] = {};
    for (const [name, weigh] of measures) weights[name] = weigh(row);

    return {
      key,
      term: forms ? key : textOfAnalysis(analysis),
      score,
      frequency,
      documents,
      variants: variants.map(({ candidate: { form, frequency }, text }) => ({ form, text, frequency })),
      words: termWordsOf(analysis),
      isName: isName(
        (variants.find(({ candidate }) => candidate.variantKey === key) ?? variants[0]).candidate,
        candidateSet.language,
      ),
      isKnown: variants.some((variant) => known.has(variant)),
      weights,
      parts: measure ? { [ranker]: score } : Object.assign(partsAt(parts, best), { prominence: bonus }),
    };
  }
  return { analyses, termAt, total: ranked.length, cutoff };
}

function knownProfiles({ profiles, language }: CandidateSet, known: readonly string[] = []): Set<Profile> {
  if (known.length === 0) return new Set();
  const isKnown = listedIn(
    known,
    profiles.map(({ candidate }) => candidate),
    language,
  );
  return new Set(profiles.filter(({ candidate }) => isKnown(candidate)));
}

import type { Candidate } from '../terms/candidate.ts';
import type { Ranking } from '../terms/ranked-term.ts';
import { rareSets } from './candidate-set.ts';
import { cutoffScore } from './cutoff.ts';
import { Evidence } from './features/evidence.ts';
import { type RankedRow, type RankSettings, ScoredSet } from './rank.ts';
import { spellingOfRow, termOfRow } from './scored-row.ts';
import { bestFirst, leastWanted, type Standing } from './standing.ts';

/** How many terms to list. */
export type Keep = 'all' | 'cutoff' | number;

/** Rare variant groups, drawn by their hash, of which each stands for `weight`. */
export interface RareSample extends Pick<RankSettings, 'idf'> {
  groups: Candidate[][];
  weight: number;
}

/** The common candidates, ranked. */
export interface Survey {
  scored: ScoredSet;
  /** Best first. */
  rows: RankedRow[];
  /** The least log-odds that pass the cut-off. */
  threshold: number;
  /** The least standing that a row, common or rare, needs in order to be among so many of the best, if it needs any. */
  leastFor(keep: Keep): Standing | undefined;
}

/** The classic measures are no probabilities, so they keep as many rows as the default would. */
export function countPassing(rows: readonly Standing[], threshold: number): number {
  return rows.reduce((count, { best }) => count + Number(best >= threshold), 0);
}

/** Ranks the common candidates, and finds the cut-off for them and the rare ones together. */
export function surveyOf(evidence: Evidence, settings: RankSettings, sample?: RareSample): Survey {
  const { candidateSet } = evidence;
  const scored = new ScoredSet(evidence, settings);
  const { groups = [], weight = 1, idf } = sample ?? {};
  const rareEvidence = new Evidence(rareSets(candidateSet)(groups), evidence.relatives);
  const drawn = new ScoredSet(rareEvidence, { ...settings, idf }, scored.lessons);
  const threshold = cutoffScore(scored.scores, evidence.column('inProse'), candidateSet.corpus, {
    scores: drawn.scores,
    inProse: rareEvidence.column('inProse'),
    weight,
  });
  const rows = scored.rows(threshold).sort(bestFirst);
  const drawnRows = drawn.rows(threshold);
  const both = drawnRows.length > 0 ? [...rows, ...drawnRows].sort(bestFirst) : rows;

  function leastFor(keep: Keep): Standing | undefined {
    if (keep === 'all') return undefined;
    // The rare rows that pass are counted only later, and `leastWanted` has a margin for the error.
    const passing = countPassing(rows, threshold) + weight * countPassing(drawnRows, threshold);
    return leastWanted(both, keep === 'cutoff' ? passing : keep, weight);
  }
  return { scored, rows, threshold, leastFor };
}

/** The ranking of a corpus that has no rare candidates. */
export function rankEvidence(evidence: Evidence, settings: RankSettings & { keep?: Keep }): Ranking {
  const { scored, rows, threshold } = surveyOf(evidence, settings);
  const { keep = 'all' } = settings;
  const cutoff = countPassing(rows, threshold);
  const kept = keep === 'all' ? rows : rows.slice(0, keep === 'cutoff' ? cutoff : keep);
  const terms = kept
    .map((row) => scored.withFigures(row))
    .map((row) =>
      termOfRow(row, spellingOfRow(row, evidence.candidateSet, settings.forms), evidence.candidateSet),
    );
  return { terms, total: rows.length, cutoff };
}

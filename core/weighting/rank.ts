import type { Decisions, RankedTerm } from '../terms/ranked-term.ts';
import { listedAmong } from '../terms/variants/listed.ts';
import type { CandidateSet } from './candidate-set.ts';
import type { Evidence } from './features/evidence.ts';
import type { MeasureContext, Row } from './measures/measure.ts';
import { MEASURES } from './measures/measures.ts';
import type { Profile } from './profile.ts';
import { MEASURE_NAMES, type MeasureName, type RankerName } from './ranker-names.ts';
import type { Lessons } from './rankers/decisions.ts';
import { prominence } from './rankers/prominence.ts';
import { scoreCandidates } from './rankers/score.ts';
import { partsAt, type ScoreParts, totalOf } from './rankers/scores.ts';
import type { TrainedRanker } from './rankers/trained.ts';
import { formRows, termRows } from './rows.ts';
import type { ScoredRow } from './scored-row.ts';
import type { Standing } from './standing.ts';

export interface RankSettings extends Pick<MeasureContext, 'idf'> {
  ranker?: RankerName;
  /** Corrects the default score. */
  model?: TrainedRanker;
  /** A row per lower-cased form, not per term with its variants. */
  forms?: boolean;
  known?: readonly string[];
  /** What the ranker `decisions` learns from. */
  decisions?: Decisions;
  /** False spares the classic measures, but for one that ranks, and the parts of the score. */
  isWeighed?: boolean;
}

export interface RankedRow extends Standing {
  row: Row;
  /** The variant that has the `best` score. */
  bestIndex: number;
  /** What its prominence adds to that. */
  bonus: number;
}

const knownTests = new WeakMap<readonly string[], ReturnType<typeof listedAmong>>();

function knownProfiles(candidateSet: CandidateSet, known: readonly string[] = []): Set<Profile> | undefined {
  if (known.length === 0) return undefined;
  const { profiles, language, isRare } = candidateSet;
  const among = knownTests.get(known) ?? listedAmong(known, language);
  knownTests.set(known, among);
  const listed = new Set(among(profiles.map(({ candidate }) => candidate)));
  return listed.size > 0 || isRare
    ? new Set(profiles.filter(({ candidate }) => listed.has(candidate)))
    : undefined;
}

/** Scores a set's candidates, and gathers its variants into rows. Only the rows that are kept get all their figures. */
export class ScoredSet {
  readonly scores: Float64Array;
  /** What decisions have taught, which a rare set must be given. */
  readonly lessons: Lessons | undefined;
  /** The classic measure that ranks, if one does. */
  readonly measure: MeasureName | undefined;
  readonly #settings: RankSettings;
  readonly #parts: ScoreParts;
  readonly #known: ReadonlySet<Profile> | undefined;
  readonly #context: MeasureContext;
  readonly #measures: Partial<Record<MeasureName, (row: Row) => number>> = {};

  constructor(evidence: Evidence, settings: RankSettings, lessons?: Lessons) {
    const { candidateSet } = evidence;
    const { ranker, model, forms, idf } = settings;
    const known = knownProfiles(candidateSet, settings.known);
    const decisions = ranker === 'decisions' ? settings.decisions : undefined;
    const scored = scoreCandidates(evidence, { model, known, decisions, lessons });
    this.scores = totalOf(scored.parts);
    this.lessons = scored.lessons;
    this.measure = MEASURE_NAMES.find((name) => name === ranker);
    this.#settings = settings;
    this.#parts = scored.parts;
    this.#known = known;
    this.#context = { candidateSet, rows: forms ? formRows(candidateSet) : termRows(candidateSet), idf };
  }

  /** In no order. `threshold` is the score of the cut-off. */
  rows(threshold: number): RankedRow[] {
    const { scores, measure } = this;
    const { rows, candidateSet } = this.#context;
    return rows.map((row) => {
      let bestIndex = row.variants[0].index;
      for (const { index } of row.variants) if (scores[index] > scores[bestIndex]) bestIndex = index;
      const best = scores[bestIndex];
      const bonus = prominence(row, best, threshold, candidateSet);
      const score = measure ? this.#weigh(measure, row) : best + bonus;
      const { form } = row.variants[0].candidate;
      return { score, best, key: row.key, form, isRare: candidateSet.isRare, row, bestIndex, bonus };
    });
  }

  withFigures({ score, best, key, form, isRare, row, bestIndex, bonus }: RankedRow): ScoredRow {
    const { frequency, documents } = row;
    const weights: RankedTerm['weights'] = {};
    let parts: RankedTerm['parts'] = {};
    if (this.#settings.isWeighed !== false) {
      for (const name of MEASURE_NAMES) weights[name] = this.#weigh(name, row);
      parts = this.measure ? { [this.measure]: score } : partsAt(this.#parts, bestIndex);
      if (!this.measure) parts.prominence = bonus;
    }
    const variants = row.variants.map(({ candidate }) => candidate);
    const isKnown = row.variants.some((variant) => this.#known?.has(variant));
    return { score, best, key, form, isRare, frequency, documents, variants, isKnown, weights, parts };
  }

  #weigh(name: MeasureName, row: Row): number {
    this.#measures[name] ??= MEASURES[name](this.#context);
    return this.#measures[name](row);
  }
}

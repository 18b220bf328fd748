import type { Standalone } from '../../core/terms/bracketing/evidence.ts';
import type { Variant } from '../../core/terms/ranked-term.ts';
import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import type { Relatives } from '../../core/weighting/features/relatives.ts';
import type { Lessons } from '../../core/weighting/rankers/decisions.ts';
import type { RowTable } from '../../core/weighting/scored-row.ts';
import type { Standing } from '../../core/weighting/standing.ts';
import type { StoredBackground } from '../../core/weighting/stored-background.ts';
import { channel, jsonChannel } from '../../storage/exchange.ts';
import type { EncodedTerm } from '../../storage/terms.ts';
import { stageId } from '../contract/definition.ts';

export interface ListedTerm extends EncodedTerm {
  /** The lemma keys of its heads, the nearest first. */
  headKeys: string[];
}

/** What relating other terms to it needs. */
export type Outline = [term: string, lemmaKey: string];

/** A row's `Standing`, and what is passed on of it. The final merge reads them all, so they have no keys. */
export type Placed<Item> = [
  score: number,
  best: number,
  key: string,
  form: string,
  isRare: boolean,
  item: Item,
];

export type ListedRow = [
  term: string,
  frequency: number,
  documents: number,
  isName: boolean,
  forms: string,
  details: string,
  headKeys: string[],
];

/** How many rows a task ranked, and how many of them pass the cut-off. */
export interface Tally {
  rows: number;
  passing: number;
}

export interface PartitionTally extends Tally {
  /** In how many it stored its terms. */
  runs: number;
  summary: FilterSummary | null;
}

/** A rare row whose dictionary form turned out to be a variant of a common one, and which joins that. */
export interface Stray {
  /** That variant. */
  home: string;
  variants: Variant[];
  documents: number;
  partition: number;
}

/** General language as a job chose it, if not the shipped word list: the probabilities of words, and their floor. */
export interface ChosenFrequencies {
  words: [string, number][];
  floor: number;
}

/** All that scoring rare candidates needs. */
export interface Briefing {
  background: StoredBackground;
  frequencies: ChosenFrequencies | undefined;
  relatives: Relatives;
  lessons: Lessons | undefined;
  /** As `AttestedPhrases` has them. */
  standalone: Standalone | undefined;
  threshold: number;
  /** By place, 1 for a common candidate whose row passes the cut-off. */
  isPassing: Uint8Array;
  /** What a rare row must reach to be listed, unless all are. */
  least: Standing | undefined;
}

/** `briefing` is unique to what the task stored, so that a process can keep that from one task to the next. */
export const SURVEY = stageId<Tally & { briefing: string }>('survey');
export const RANK_PARTITIONS = stageId<PartitionTally>('rank partitions');

export const BRIEFING = channel<Briefing>('briefing');

// A part per partition.
export const COMMON_ROWS = channel<RowTable>('common rows');
export const STRAYS = channel<Stray[]>('strays');

// Each partition's sorted runs.
export const OUTLINES = jsonChannel<Placed<Outline>[]>('outlines');
export const LISTED = jsonChannel<Placed<ListedRow>[]>('listed terms');

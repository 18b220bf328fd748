import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import type { Relatives } from '../../core/weighting/features/relatives.ts';
import type { Lessons } from '../../core/weighting/rankers/decisions.ts';
import type { Standing } from '../../core/weighting/standing.ts';
import type { StoredBackground } from '../../core/weighting/stored-background.ts';
import { channel } from '../../storage/exchange.ts';
import type { LocatedTerm } from '../../storage/terms.ts';
import { stageId } from '../contract/definition.ts';

/** A term before the ranks of the others are known. */
export interface ListedTerm extends Omit<LocatedTerm, 'broader'> {
  /** The lemma keys of its heads, the nearest first. */
  headKeys: string[];
}

/** What relating other terms to it needs. */
export interface Outline {
  term: string;
  lemmaKey: string;
}

export interface Placed<Item> {
  standing: Standing;
  item: Item;
}

/** How a task's rows count in the ranking, and in how many runs it stored those that may be kept. */
export interface Tally {
  rows: number;
  passing: number;
  runs: number;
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
  standalone: Map<string, number>;
  threshold: number;
  /** What a rare row must reach to be listed, unless all are. */
  least: Standing | undefined;
}

/** `briefing` is unique to what the task stored, so that a process can keep that from one task to the next. */
export const SURVEY = stageId<Tally & { briefing: string; threshold: number }>('survey');
export const RANK_RARE = stageId<Tally & { summary: FilterSummary | null }>('rank rare candidates');

export const BRIEFING = channel<Briefing>('briefing');

// Sorted runs. Partition 0 has the common rows, and each further one the rare rows of one partition of candidates.
export const OUTLINES = channel<Placed<Outline>[]>('outlines');
export const LISTED = channel<Placed<ListedTerm>[]>('listed terms');

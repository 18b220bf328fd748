import type { CandidateSet } from '../candidate-set.ts';
import type { Profile } from '../profile.ts';

/** What gets a rank: a term with its variants, or one form. */
export interface Row {
  /** Its place among the rows. */
  index: number;
  key: string;
  /** The commonest first. */
  variants: Profile[];
  frequency: number;
  documents: number;
}

export interface MeasureContext {
  candidateSet: CandidateSet;
  rows: readonly Row[];
  /** The inverse document frequency of a lower-cased form in another collection, if one is to be used. */
  idf?: (form: string) => number;
}

/** Prepares what it needs of the corpus once, and then weighs each row. Higher is better. */
export type Measure = (context: MeasureContext) => (row: Row) => number;

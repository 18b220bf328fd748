import type { Counts } from './counts.ts';
import type { Generality } from './general-words.ts';

/** How many two-word candidates have a stem in one role, and how often they occur. */
export interface Role {
  types: number;
  tokens: number;
}

/** The words that share a stem. */
export interface Stem {
  text: string;
  counts: Counts;
  /** Its uses, alone or as a part of a compound. */
  uses: number;
  /** In general language. */
  probability: number;
  asModifier: Role;
  asHead: Role;
}

/** A lower-cased word of the corpus. */
export interface Word {
  text: string;
  counts: Counts;
  probability: number;
  stem: Stem;
  /** Its parts, if it is a compound. */
  parts: Word[];
  generality: Generality;
  /** The log of how much commoner its stem is here than in general language. */
  ownSpecificity: number;
  /** The highest among itself and its parts. */
  specificity: number;
  /** How near its meaning is to the corpus's subject: a cosine, or 0 if that is unknown. */
  topicality: number;
  hasVector: boolean;
}

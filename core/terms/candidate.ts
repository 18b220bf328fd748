import type { Spelling } from './analysis.ts';
import type { TextList } from './text-list.ts';

/** Raise it whenever the same stream would give other parts, since parts are stored. */
export const CANDIDATES_VERSION = 3;

/**
 * What can be said of one occurrence of a candidate. A candidate counts its occurrences that have each trait, and
 * this names a row of such counts.
 */
export function traitsAt(counts: ArrayLike<number>, start: number) {
  let at = start;
  return {
    /** No longer candidate contains it: a maximal noun phrase. */
    maximal: counts[at++],
    /** No word before it, or after it, continues the noun phrase. */
    freeLeft: counts[at++],
    freeRight: counts[at++],
    free: counts[at++],
    /** It stands where capitals mean something: not in a heading, nor alone at the start of a sentence. */
    caseShown: counts[at++],
    capitalised: counts[at++],
    /** It holds a proper noun or a foreign word. */
    proper: counts[at++],
    /** It is alone in brackets or quotation marks. */
    bracketed: counts[at++],
    /** An abbreviation in brackets follows it. */
    abbreviated: counts[at++],
    afterDeterminer: counts[at++],
    afterPreposition: counts[at++],
    beforePreposition: counts[at++],
    besideNumber: counts[at++],
    coordinated: counts[at++],
    /** Its sentence is running text in the corpus's language. */
    inProse: counts[at++],
    /** Its sentence is a heading, a label or a table cell. */
    inFragment: counts[at++],
    /** Its sentence is code, a formula or a citation. */
    inNotation: counts[at++],
    /** Its sentence is in another language. */
    inForeignText: counts[at++],
    /** It is a whole noun phrase of what its document marks as a heading. */
    inHeading: counts[at++],
    /** Just these words are set in bold, marked as a term, or entered in the index. */
    keyword: counts[at++],
    /** Its sentence defines it. */
    defined: counts[at++],
  };
}

export type Traits = ReturnType<typeof traitsAt>;
export type Trait = keyof Traits;
export const TRAITS = Object.keys(traitsAt([], 0)) as Trait[];

/** A lower-cased surface form that may be a term, in its usual spelling, with all that the corpus says of it. */
export interface Candidate extends Spelling {
  /** The `routingHash` of its form. */
  route: number;
  /** Shared by the variants of one term. */
  variantKey: string;
  frequency: number;
  documents: number;
  /** The texts that hold it; empty when they are too many to list. */
  texts: TextList;
  /** Of its variant group: the variants that have its route, and so meet however many partitions there are. */
  groupFrequency: number;
  groupDocuments: number;
  traits: Traits;
  /** Estimates of how many different words stand just before it and just after it. */
  leftNeighbours: number;
  rightNeighbours: number;
  /** The lower-cased acronym that the corpus most often defines as this form, or empty. A compound's has its head: "es cells". */
  acronym: string;
  /** A few promising occurrences, as triples: shard id, first token, length × 2 + maximal. */
  examples: number[];
}

/** What is counted for each lower-cased word, whether or not it is part of a candidate. */
export const WORD_COUNTS = [
  'frequency',
  'noun',
  'properNoun',
  'adjective',
  'verb',
  'lowerCase',
  /** Where capitals mean something. */
  'capitalised',
  'inProse',
  'inForeignText',
] as const;

export type WordCount = (typeof WORD_COUNTS)[number];

export interface WordTable {
  words: string[];
  /** A row of `WORD_COUNTS` for each word. */
  counts: Uint32Array;
}

export interface CorpusSize {
  language: string;
  words: number;
  texts: number;
}

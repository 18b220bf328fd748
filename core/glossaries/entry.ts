import type { TermbaseMark } from '../terms/ranked-term.ts';
import type { Upos } from '../text/token.ts';

/** A stretch of a segment, with a term in it from `start` up to `end`. */
export interface Excerpt {
  text: string;
  start: number;
  end: number;
}

export interface Example {
  source: Excerpt;
  target: Excerpt;
  /** As `file:line`, or `file#unit`. */
  place?: string;
}

export interface Translation {
  target: string;
  /** Its inflections and spellings in the memory, in lower case. */
  forms: string[];
  /** From 0 to 1: how good a term the source is, and how sure this translation. */
  score: number;
  /** Its share of the term's occurrences whose translation was found. */
  probability: number;
  frequency: number;
  examples: Example[];
  inTermbase?: TermbaseMark;
}

/** A source term with its translations, the usual one first. */
export interface GlossaryEntry {
  source: string;
  /** Its variants in the memory, in lower case. */
  forms: string[];
  partOfSpeech: Upos | null;
  /** That of its first translation. */
  score: number;
  frequency: number;
  /** Whether the memory has rival translations of it. */
  inconsistent: boolean;
  translations: Translation[];
}

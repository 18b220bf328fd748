import type { TermWord } from '../text/token.ts';

export interface Variant {
  /** In lower case. */
  form: string;
  /** As it is usually written. */
  text: string;
  frequency: number;
}

/** What a termbase has of a term or a pair. The last two say that it has only a pair's source term. */
export interface TermbaseMark {
  status: 'new' | 'known' | 'forbidden' | 'other translation' | 'untranslated';
  /** The term, or a pair's translations, as the termbase writes them. */
  terms: string[];
}

/** What a person added by hand has no mark, and is no news to them. */
export function isNew(mark: TermbaseMark | undefined): boolean {
  return mark !== undefined && mark.status !== 'known' && mark.status !== 'forbidden';
}

export interface RankedTerm {
  /** Unique within a ranking. */
  key: string;
  /** The form that a terminologist would write. */
  term: string;
  score: number;
  frequency: number;
  documents: number;
  /** The commonest first. */
  variants: Variant[];
  /** The words of `term`. */
  words: TermWord[];
  isName: boolean;
  /** Whether it is on the user's list of known terms. */
  isKnown: boolean;
  inTermbase?: TermbaseMark;
  /** The classic measures, by name. */
  weights: Record<string, number>;
  /** Why it ranks where it does: what each kind of evidence adds to the score, or takes from it. */
  parts: Record<string, number>;
}

/** The lower-cased forms by which a person may name a term: its variants, and its dictionary form if the text lacks that. */
export function formsOfTerm({ term, variants }: Pick<RankedTerm, 'term' | 'variants'>): string[] {
  return [...new Set([...variants.map(({ form }) => form), term.toLowerCase()])];
}

export interface Ranking {
  /** Best first. */
  terms: RankedTerm[];
  /** How many were ranked, and how many of those are worth a person's time. */
  total: number;
  cutoff: number;
}

/** The lower-cased forms that a person has judged. */
export interface Decisions {
  accepted: readonly string[];
  rejected: readonly string[];
}

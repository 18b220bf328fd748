import { type EquivalenceClass, LOOSE_EQUIVALENCES } from './equivalences.ts';

/** With `auto`, case is ignored except in acronyms, so that "WHO" does not mark "who". */
export const CASE_MODES = ['auto', 'ignore', 'exact'] as const;

/** Which differences between a term and a text are overlooked. */
export interface Matching {
  case: (typeof CASE_MODES)[number];
  equivalences: readonly EquivalenceClass[];
}

export interface MatchingOptions extends Partial<Matching> {
  /** Adds `LOOSE_EQUIVALENCES`. */
  loose?: boolean;
}

export function matchingOf({ case: mode = 'auto', equivalences = [], loose }: MatchingOptions): Matching {
  return { case: mode, equivalences: loose ? [...equivalences, ...LOOSE_EQUIVALENCES] : equivalences };
}

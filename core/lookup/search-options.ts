/** trish2's options, with its values. Combine them with `|`. */
export const SEARCH = {
  /** The match may begin where the entry does. */
  START: 1,
  START_MANDATORY: 3,
  /** All of the query must match, not only a prefix of it. */
  WHOLE: 4,
  /** The match may reach the end of the entry. */
  END: 8,
  END_MANDATORY: 24,
  /** The entries that the query begins with. */
  TAG: 27,
  /** The entries that the query equals. */
  FULL: 31,
  /** Ignore case on the query's first character, on the others, or on all. */
  CI_FIRST: 32,
  CI_TAIL: 64,
  CI_ALL: 96,
  /** Use the equivalence table in those same places. */
  GCI_FIRST: 128,
  GCI_TAIL: 256,
  GCI_ALL: 384,
} as const;

/** The combinations that users most often want. */
export const MATCH_MODES = {
  full: SEARCH.FULL,
  tag: SEARCH.TAG,
  prefix: SEARCH.START_MANDATORY | SEARCH.WHOLE | SEARCH.END,
  suffix: SEARCH.START | SEARCH.WHOLE | SEARCH.END_MANDATORY,
  contains: SEARCH.START | SEARCH.WHOLE | SEARCH.END,
} as const;

const BY_NAME = new Map<string, number>(
  Object.entries({ ...SEARCH, ...MATCH_MODES }).map(([name, bits]) => [
    name.toLowerCase().replace('_', '-'),
    bits,
  ]),
);

export const SEARCH_OPTION_NAMES = [...BY_NAME.keys()];

/**
 * The options that a list such as `tag,ci-first` names, or undefined if it holds an unknown name. A list that
 * does not say where the match lies means `full`.
 */
export function parseSearchOptions(names: string): number | undefined {
  let options = 0;
  for (const name of names.toLowerCase().replaceAll('_', '-').split(/[,+|]/)) {
    const bits = BY_NAME.get(name.trim());
    if (bits === undefined) return undefined;
    options |= bits;
  }
  return options & SEARCH.FULL ? options : options | SEARCH.FULL;
}

export function hasOption(options: number, option: number): boolean {
  return (options & option) === option;
}

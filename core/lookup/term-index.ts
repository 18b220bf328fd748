import { normaliseText } from '../text/normalise.ts';
import { EquivalenceTable, LOOSE_EQUIVALENCES } from './equivalences.ts';
import { type MatchingOptions, matchingOf } from './matching.ts';
import { PatriciaMap, type Searchable } from './patricia-map.ts';
import { type Solution, search } from './search.ts';
import { MATCH_MODES, SEARCH } from './search-options.ts';
import type { SearchSettings } from './walk.ts';

export interface TermQuery extends Omit<MatchingOptions, 'case'> {
  /** Bits of `SEARCH`. With none of the GCI options, equivalences apply everywhere. */
  options: number;
  /** The most solutions for each query. */
  limit?: number;
  budget?: SearchSettings['budget'];
}

export type TermSolution = Omit<Solution<unknown>, 'value'>;

let looseTable: EquivalenceTable | undefined;

/** Each term as written, with its first position in the list. */
export function indexTerms(terms: readonly string[]): PatriciaMap<number> {
  const map = new PatriciaMap<number>();
  for (const [position, term] of terms.entries()) map.add(term, position);
  return map;
}

function first<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** `search` for a list of terms. Queries are normalised, as the terms were when they were read. */
export function searchTerms(
  index: Searchable<unknown>,
  queries: readonly string[],
  { options, limit = Number.POSITIVE_INFINITY, budget, ...matching }: TermQuery,
): TermSolution[] {
  const { equivalences } = matchingOf(matching);
  const table = equivalences.length > 0 ? new EquivalenceTable(equivalences) : undefined;
  const bits = options & SEARCH.GCI_ALL ? options : options | SEARCH.GCI_ALL;
  return queries
    .flatMap((query) => first(search(index, normaliseText(query), bits, { table, budget }), limit))
    .map(({ value: _value, ...solution }) => solution);
}

/** The terms that begin with what was typed, whatever their case, accents and hyphens. The closest come first. */
export function complete(index: Searchable<unknown>, typed: string, limit: number): string[] {
  looseTable ??= new EquivalenceTable(LOOSE_EQUIVALENCES);
  const options = MATCH_MODES.prefix | SEARCH.CI_ALL | SEARCH.GCI_ALL;
  return first(search(index, normaliseText(typed), options, { table: looseTable }), limit).map(
    ({ entry }) => entry,
  );
}

// `termloom/lookup`: PATRICIA maps, their search, and marking terms in text.
import { type MarkedTerm, markTerms } from '../core/lookup/marked-terms.ts';
import { buildMarker, TermMarker } from '../core/lookup/marker.ts';
import type { MatchingOptions } from '../core/lookup/matching.ts';
import { loadMorphology } from '../formats/tagging/models/morphology.ts';

export { EquivalenceTable, LOOSE_EQUIVALENCES } from '../core/lookup/equivalences.ts';
export type { MarkedTerm } from '../core/lookup/marked-terms.ts';
export { PatriciaMap, PatriciaMultimap } from '../core/lookup/patricia-map.ts';
export { type Solution, search } from '../core/lookup/search.ts';
export { SEARCH } from '../core/lookup/search-options.ts';
export { loadMap, saveMap } from '../formats/lookup/map-file.ts';

export interface MarkerOptions extends MatchingOptions {
  /** With a language, terms are also found in their other forms. */
  language?: string;
  /** Also report terms that lie within or overlap a longer one. */
  nested?: boolean;
}

/** Gives a function that finds these terms in a text. */
export async function createMarker(
  terms: Iterable<string>,
  { language, nested, ...matching }: MarkerOptions = {},
): Promise<(text: string) => MarkedTerm[]> {
  const morphology = language === undefined ? undefined : await loadMorphology(language);
  const marker = new TermMarker(buildMarker(terms, matching));
  return (text) => markTerms(marker, text, { morphology, nested });
}

import type { TermMarker } from '../lookup/marker.ts';
import type { Morphology } from '../matching/morphology.ts';
import type { RankedTerm } from '../terms/ranked-term.ts';
import { adequacyOfUsage, type UsageCounts } from './from-corpus.ts';
import type { Adequacy } from './measures.ts';

export interface CountedTerm {
  term: string;
  frequency: number;
}

export interface AdequacyReport extends Adequacy {
  /** The list's terms that occur, the commonest first; and the others, in the list's order. */
  used: CountedTerm[];
  unused: string[];
  /** The corpus's terms that the list lacks, the best first. */
  missing: CountedTerm[];
}

/** Whether the list has the term, in any of its variants or forms. */
export function isListed(
  { term, variants }: RankedTerm,
  marker: TermMarker,
  morphology?: Morphology,
): boolean {
  return marker.lists(term, morphology) || variants.some(({ text }) => marker.lists(text));
}

/** `entries` is the length of the list, repeats included. */
export function adequacyReport(
  usage: UsageCounts,
  { marker, entries }: { marker: TermMarker; entries: number },
  missing: CountedTerm[],
): AdequacyReport {
  const terms = Array.from({ length: marker.size }, (_, index) => ({
    term: marker.term(index),
    frequency: usage.frequencies.get(index) ?? 0,
  }));
  return {
    ...adequacyOfUsage(usage, { size: entries, vocabulary: marker.size }),
    used: terms.filter(({ frequency }) => frequency > 0).sort((a, b) => b.frequency - a.frequency),
    unused: terms.filter(({ frequency }) => frequency === 0).map(({ term }) => term),
    missing,
  };
}

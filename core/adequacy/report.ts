import type { TermMarker } from '../lookup/marker.ts';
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

/** Whether the list has the term, in any of its variants or by its lemmas. */
export function isListed({ term, variants, words }: RankedTerm, marker: TermMarker): boolean {
  const isWhole = (text: string): boolean =>
    marker.markText(text).some(({ start, end }) => end - start === text.length);
  if (isWhole(term) || variants.some(({ text }) => isWhole(text))) return true;
  let from = 0;
  const tokens = words.map((word) => {
    const start = term.indexOf(word.form, from);
    from = start + word.form.length;
    return { ...word, start };
  });
  return marker.markTokens(tokens, 'lemma').some(({ start, end }) => end - start === words.length);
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

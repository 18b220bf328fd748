import { buildMarker, TermMarker } from '../lookup/marker.ts';
import { type Adequacy, adequacyOf, type ListStatistics, listStatistics, ratio } from './measures.ts';

/** The four lists of Lingua::ResourceAdequacy. Entries are compared exactly, and repeats count. */
export interface AdequacyLists {
  words: readonly string[];
  terms: readonly string[];
  /** An entry for each occurrence of a term, nested ones included. */
  usefulPart: readonly string[];
  /** By default, the words of `usefulPart`. */
  decomposedUsefulPart?: readonly string[];
}

function wordsOf(term: string): string[] {
  return term.match(/\S+/g) ?? [];
}

function statisticsOf(list: readonly string[]): ListStatistics {
  return listStatistics(list.length, new Set(list).size);
}

/** Each term's frequency, less that of each longer term that holds it. Longest first, so nothing is taken twice. */
function frequenciesOutsideLongerTerms(occurrences: readonly string[]): Map<string, number> {
  const frequencies = new Map<string, number>();
  for (const term of occurrences) frequencies.set(term, (frequencies.get(term) ?? 0) + 1);
  const marker = new TermMarker(buildMarker(frequencies.keys(), { case: 'exact' }));
  for (const term of [...frequencies.keys()].sort((a, b) => b.length - a.length)) {
    const own = frequencies.get(term) ?? 0;
    for (const inner of new Set(marker.markText(term).map((mark) => marker.term(mark.term)))) {
      if (inner.length < term.length)
        frequencies.set(inner, Math.max(0, (frequencies.get(inner) ?? 0) - own));
    }
  }
  return frequencies;
}

export function adequacyOfLists({ words, terms, usefulPart, decomposedUsefulPart }: AdequacyLists): Adequacy {
  const frequencies = frequenciesOutsideLongerTerms(usefulPart);
  let outermost = 0;
  let frequencyLength = 0;
  for (const [term, frequency] of frequencies) {
    outermost += frequency;
    frequencyLength += frequency * wordsOf(term).length;
  }
  return adequacyOf({
    words: statisticsOf(words),
    terms: statisticsOf(terms),
    usefulPart: {
      ...statisticsOf(usefulPart),
      averageFrequency: ratio(outermost, frequencies.size),
      frequencyLength,
    },
    decomposedUsefulPart: statisticsOf(decomposedUsefulPart ?? usefulPart.flatMap(wordsOf)),
  });
}

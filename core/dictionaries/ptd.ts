import { compareText } from '../text/compare.ts';

export interface PtdEntry {
  /** Occurrences of the headword in the source corpus. */
  readonly count: number;
  /** Target word → probability. The probabilities need not sum to 1. */
  readonly translations: ReadonlyMap<string, number>;
}

/** A probabilistic translation dictionary for one direction of a language pair: headword → entry. */
export type Ptd = ReadonlyMap<string, PtdEntry>;

export type Headword = readonly [word: string, entry: PtdEntry];

/** Entries in code point order of their headwords, which need not all be in memory. */
export type SortedEntries = Iterable<Headword> | AsyncIterable<Headword>;

export type Translation = readonly [word: string, probability: number];

/** The empty word: as a translation, "left untranslated"; as a headword, the origin of inserted words. */
export const EMPTY_WORD = '(none)';

/** The sum of all counts: the size of the corpus behind the dictionary. */
export function tokenCount(ptd: Ptd): number {
  let total = 0;
  for (const entry of ptd.values()) total += entry.count;
  return total;
}

/** p(word, translation), which is 0 for an unknown pair. */
export function probabilityOf(ptd: Ptd, word: string, translation: string): number {
  return ptd.get(word)?.translations.get(translation) ?? 0;
}

export function* sortedEntries(ptd: Ptd): Generator<Headword> {
  for (const word of [...ptd.keys()].sort(compareText)) yield [word, ptd.get(word) as PtdEntry];
}

/** Most probable first, and ties in code point order. */
export function rankedTranslations(entry: PtdEntry): Translation[] {
  return [...entry.translations].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
}

/** A new dictionary of what `change` makes of each entry; it drops one by returning undefined. */
export function mapEntries(ptd: Ptd, change: (entry: PtdEntry, word: string) => PtdEntry | undefined): Ptd {
  const result = new Map<string, PtdEntry>();
  for (const [word, entry] of ptd) {
    const changed = change(entry, word);
    if (changed) result.set(word, changed);
  }
  return result;
}

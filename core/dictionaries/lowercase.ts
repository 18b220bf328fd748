import { blendEntries } from './algebra.ts';
import { foldCase } from './folding.ts';
import { type Ptd, type PtdEntry, sortedEntries } from './ptd.ts';

/** A word with no capital keeps its spelling: folding would make "strasse" of "straße". */
function lowered(word: string): string {
  return /[\p{Uppercase}\p{Lt}]/u.test(word) ? foldCase(word) : word;
}

function lowerTranslations(entry: PtdEntry): PtdEntry {
  const translations = new Map<string, number>();
  for (const [word, probability] of entry.translations) {
    const lower = lowered(word);
    translations.set(lower, (translations.get(lower) ?? 0) + probability);
  }
  return { count: entry.count, translations };
}

/** Merges words that differ in case: translations add up, and headwords are weighted by their counts. */
export function lowercase(ptd: Ptd): Ptd {
  const spellings = new Map<string, PtdEntry[]>();
  for (const [word, entry] of sortedEntries(ptd)) {
    const lower = lowered(word);
    const entries = spellings.get(lower) ?? [];
    entries.push(lowerTranslations(entry));
    spellings.set(lower, entries);
  }
  const merged = new Map<string, PtdEntry>();
  for (const [word, entries] of spellings) {
    const areCounted = entries.some(({ count }) => count > 0);
    const weights = entries.map(({ count }) => (areCounted ? count : 1));
    merged.set(word, entries.length === 1 ? entries[0] : blendEntries(entries, weights));
  }
  return merged;
}

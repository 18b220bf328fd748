import { EMPTY_WORD, mapEntries, type Ptd, type PtdEntry } from './ptd.ts';

export interface FilterOptions {
  /** The least count of a headword. Default 2. */
  minCount?: number;
  /** The least probability of a translation. Default 0.01. */
  minProbability?: number;
  keepNumbers?: boolean;
  keepSymbols?: boolean;
  keepEmptyWord?: boolean;
}

const NUMBER = /^\p{Nd}+(?:[.,;: ]\p{Nd}+)*$/u;
const SYMBOL = /^-|-$|[0-9=|.,;:()[\]{}!@#"?$><%^&*\\/«»°§–“„]/;

function isWanted(word: string, options: FilterOptions): boolean {
  if (word === EMPTY_WORD) return options.keepEmptyWord === true;
  if (NUMBER.test(word)) return options.keepNumbers === true;
  return options.keepSymbols === true || !SYMBOL.test(word);
}

/** The entry with the translations that pass, or undefined if none does. */
function keepTranslations(
  entry: PtdEntry,
  passes: (translation: string, probability: number) => boolean,
): PtdEntry | undefined {
  const kept = [...entry.translations].filter(([word, probability]) => passes(word, probability));
  return kept.length > 0 ? { count: entry.count, translations: new Map(kept) } : undefined;
}

/** Drops rare headwords, improbable translations, numbers, symbols, the empty word, and entries left empty. */
export function filter(ptd: Ptd, options: FilterOptions = {}): Ptd {
  const { minCount = 2, minProbability = 0.01 } = options;
  const passes = (word: string, probability: number): boolean =>
    probability >= minProbability && isWanted(word, options);
  return mapEntries(ptd, (entry, word) =>
    entry.count >= minCount && isWanted(word, options) ? keepTranslations(entry, passes) : undefined,
  );
}

/** Keeps w → t only where the dictionary of the opposite direction has t → w. */
export function keepMutual(ptd: Ptd, opposite: Ptd): Ptd {
  return mapEntries(ptd, (entry, word) =>
    keepTranslations(entry, (translation) => opposite.get(translation)?.translations.has(word) === true),
  );
}

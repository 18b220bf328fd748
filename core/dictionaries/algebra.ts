import { mapEntries, type Ptd, type PtdEntry, tokenCount } from './ptd.ts';

/** The weighted mean of the entries' probabilities, where a missing translation has 0, and the sum of their counts. */
export function blendEntries(entries: readonly PtdEntry[], weights: readonly number[]): PtdEntry {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const translations = new Map<string, number>();
  let count = 0;
  for (const [i, entry] of entries.entries()) {
    count += entry.count;
    for (const [word, probability] of entry.translations) {
      translations.set(word, (translations.get(word) ?? 0) + probability * (weights[i] / total));
    }
  }
  return { count, translations };
}

/**
 * The union. A word on both sides is weighted by its relative frequency in each corpus, so that a small corpus
 * has its say beside a large one. To add parts of two dictionaries, give the sizes of the wholes.
 */
export function add(
  first: Ptd,
  second: Ptd,
  sizes: readonly [number, number] = [tokenCount(first), tokenCount(second)],
): Ptd {
  const sum = new Map(first);
  for (const [word, theirs] of second) {
    const ours = first.get(word);
    if (ours === undefined || ours.count + theirs.count === 0) {
      sum.set(word, theirs);
    } else {
      const weights = [ours, theirs].map(({ count }, i) => count && count / sizes[i]);
      sum.set(word, blendEntries([ours, theirs], weights));
    }
  }
  return sum;
}

/** The words that `second` translates too, with the lower count, and shared translations at the lower probability. */
export function intersect(first: Ptd, second: Ptd): Ptd {
  return mapEntries(first, (ours, word) => {
    const theirs = second.get(word);
    if (!theirs?.translations.size) return undefined;
    const translations = new Map<string, number>();
    for (const [translation, probability] of ours.translations) {
      const other = theirs.translations.get(translation);
      if (other !== undefined) translations.set(translation, Math.min(probability, other));
    }
    return { count: Math.min(ours.count, theirs.count), translations };
  });
}

export const DEFAULT_MIN_MASS = 0.1;

/** Scales each entry's probabilities to sum to 1, and drops entries whose sum is `minMass` or less. */
export function reprob(ptd: Ptd, minMass = DEFAULT_MIN_MASS): Ptd {
  return mapEntries(ptd, ({ count, translations }) => {
    let mass = 0;
    for (const probability of translations.values()) mass += probability;
    if (mass <= minMass) return undefined;
    return { count, translations: new Map([...translations].map(([word, share]) => [word, share / mass])) };
  });
}

/** A set of words, or the headwords of a dictionary. */
export type Domain = Pick<ReadonlySet<string>, 'has'>;

export function subtractDomain(ptd: Ptd, domain: Domain): Ptd {
  return mapEntries(ptd, (entry, word) => (domain.has(word) ? undefined : entry));
}

export function restrictDomain(ptd: Ptd, domain: Domain): Ptd {
  return mapEntries(ptd, (entry, word) => (domain.has(word) ? entry : undefined));
}

import type { Choice } from './checker.ts';

/** Counts which synonyms a document uses, to tell which of each entry's it should keep to. */
export class SynonymTally {
  readonly #counts = new Map<number, Map<string, number>>();

  add({ entry, term, isPreferred }: Omit<Choice, 'fault'>): void {
    const counts = this.#counts.get(entry) ?? new Map<string, number>();
    counts.set(term, isPreferred ? Number.POSITIVE_INFINITY : (counts.get(term) ?? 0) + 1);
    this.#counts.set(entry, counts);
  }

  /** The preferred term if the document uses it at all, else the commonest, else the first. */
  favourite(entry: number): string | undefined {
    const counts = [...(this.#counts.get(entry) ?? [])];
    return counts.reduce((best, other) => (other[1] > best[1] ? other : best), counts[0])?.[0];
  }
}

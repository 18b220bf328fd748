import { compareText } from '../text/compare.ts';
import { type Ptd, type PtdEntry, probabilityOf, rankedTranslations } from './ptd.ts';

/** All bounds are inclusive. */
export interface ConceptSetOptions {
  /** The least count of either word. Default 10. */
  minCount?: number;
  /** The greatest count of either word. Default 100. */
  maxCount?: number;
  /** The least p(word, translation). Default 0.2. */
  minProbability?: number;
  /** The least p(translation, word). Default 0.8. */
  minInverseProbability?: number;
}

/** Words of two languages that all name one concept. The rank lies between 0 and 2. */
export interface ConceptSet {
  source: string[];
  target: string[];
  rank: number;
}

/** A word, and those of its translations that lead back to it. */
export interface UnambiguousWord {
  word: string;
  translations: string[];
  rank: number;
}

export function unambiguousWords(ptd: Ptd, opposite: Ptd, options: ConceptSetOptions): UnambiguousWord[] {
  const { minCount = 10, maxCount = 100, minProbability = 0.2, minInverseProbability = 0.8 } = options;
  const isInRange = ({ count }: Partial<PtdEntry> = {}): boolean =>
    (count ?? 0) >= minCount && (count ?? 0) <= maxCount;
  const found: UnambiguousWord[] = [];
  for (const [word, entry] of ptd) {
    if (!isInRange(entry)) continue;
    const translations: string[] = [];
    const scores: number[] = [];
    for (const [translation, probability] of rankedTranslations(entry)) {
      const inverse = probabilityOf(opposite, translation, word);
      if (probability < minProbability || inverse < minInverseProbability) continue;
      if (!isInRange(opposite.get(translation))) continue;
      translations.push(translation);
      scores.push(probability + inverse);
    }
    // NATools' running mean depends on the order. Here the best translation comes last, and so weighs most.
    if (scores.length > 0)
      found.push({ word, translations, rank: scores.reduceRight((a, b) => (a + b) / 2) });
  }
  return found;
}

/** A target word lends its own translations to the best-ranked set that has it, and to no other. */
export function groupConceptSets(forward: UnambiguousWord[], backward: UnambiguousWord[]): ConceptSet[] {
  const bestFirst = (a: UnambiguousWord, b: UnambiguousWord): number =>
    b.rank - a.rank || compareText(a.word, b.word);
  const unused = new Map(backward.toSorted(bestFirst).map((target) => [target.word, target]));
  const sets: ConceptSet[] = [];
  for (const { word, translations, rank } of forward.toSorted(bestFirst)) {
    const source = new Set([word]);
    for (const translation of translations) {
      for (const synonym of unused.get(translation)?.translations ?? []) source.add(synonym);
      unused.delete(translation);
    }
    sets.push({ source: [...source], target: translations, rank });
  }
  for (const { word, translations, rank } of unused.values()) {
    sets.push({ source: translations, target: [word], rank });
  }
  return sets.sort((a, b) => b.rank - a.rank);
}

/** NATools' unambiguous-concept translation sets (UCTS), best first. */
export function conceptSets(forward: Ptd, backward: Ptd, options: ConceptSetOptions = {}): ConceptSet[] {
  return groupConceptSets(
    unambiguousWords(forward, backward, options),
    unambiguousWords(backward, forward, options),
  );
}

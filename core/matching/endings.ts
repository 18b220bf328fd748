import type { Upos } from '../text/token.ts';

/** The classes of words that inflect alike. Names count as nouns, and articles with prepositions. */
export type WordClass = Extract<Upos, 'NOUN' | 'ADJ' | 'VERB' | 'ADP'>;

export const OPEN_CLASSES: readonly WordClass[] = ['NOUN', 'ADJ', 'VERB'];

const CLASSES: Partial<Record<Upos, WordClass>> = {
  NOUN: 'NOUN',
  PROPN: 'NOUN',
  ADJ: 'ADJ',
  VERB: 'VERB',
  ADP: 'ADP',
  DET: 'ADP',
};

export function wordClassOf(upos: Upos): WordClass | undefined {
  return CLASSES[upos];
}

export interface Reading {
  lemma: string;
  wordClass: WordClass;
}

/** A form that ends in `ending` may belong to the lemma that has `replacement` there. */
export interface EndingRule {
  ending: string;
  replacement: string;
  wordClass: WordClass;
}

/** Opens a rule for a whole word. */
export const START = '^';
/** Stands where a chain of suffixes was taken off. */
export const SUFFIXES = '+';
export const SHORTEST_STEM = 2;

/** A word as the rules see it: whole, and without each chain of suffixes that it may end in. */
export function stemsOf(word: string, suffixes: RegExp | null): string[] {
  const stems = [START + word];
  for (let cut = SHORTEST_STEM; suffixes && cut < word.length; cut++) {
    suffixes.lastIndex = cut;
    if (suffixes.test(word)) stems.push(START + word.slice(0, cut) + SUFFIXES);
  }
  return stems;
}

/** Applies every rule that fits, where a lemmatiser would choose one. */
export class Endings {
  readonly #rules = new Map<string, EndingRule[]>();

  constructor(rules: readonly EndingRule[]) {
    for (const rule of rules) this.#rules.set(rule.ending, [...(this.#rules.get(rule.ending) ?? []), rule]);
  }

  get isEmpty(): boolean {
    return this.#rules.size === 0;
  }

  /** What the rules of a class would make of a lemma, most of which are no words. */
  formsOf(lemma: string, wordClass: WordClass): Set<string> {
    const rules = [...this.#rules.values()].flat().filter((rule) => rule.wordClass === wordClass);
    const fitting = rules.filter(({ replacement }) => lemma.endsWith(replacement));
    return new Set(
      fitting.map(({ ending, replacement }) => lemma.slice(0, lemma.length - replacement.length) + ending),
    );
  }

  /** `stem` is one of `stemsOf`. */
  apply(stem: string, visit: (lemma: string, rule: EndingRule) => void): void {
    for (let cut = 0; cut <= stem.length; cut = Math.max(cut + 1, START.length + SHORTEST_STEM)) {
      for (const rule of this.#rules.get(stem.slice(cut)) ?? [])
        visit((stem.slice(0, cut) + rule.replacement).slice(START.length), rule);
    }
  }
}

import type { TermWord } from './token.ts';

/** −10 ln p of a word in general language, if it is known. Whole numbers, so that every machine adds them alike. */
export type WordCost = (word: string) => number | undefined;

/** How the words of a language are found where spaces do not show them. */
export interface Segmentation {
  /** Before tagging: the words of a run of unspaced characters. */
  words?(run: string, cost: WordCost): string[];
  /** After tagging: a word as its stem and what is written together with it. */
  morphemes?(word: TermWord, cost: WordCost): TermWord[];
  /** The lemma of such a word where it must stay one token. */
  lemma?(word: TermWord, cost: WordCost): string;
  /** Stands in for `morphemes` where there are no tags. */
  enclitic?: RegExp;
}

const LONGEST_WORD = 7;
/** Dearer than any listed word. */
const UNKNOWN_CHARACTER = 180;

/** The likeliest division of a text under a unigram model (Sproat et al. 1996). Unknown characters stand alone. */
export function likeliestWords(text: string, costOf: WordCost): { words: string[]; cost: number } {
  const characters = [...text];
  const best = Array.from({ length: characters.length + 1 }, () => ({ cost: 0, word: '', next: 0 }));
  for (let start = characters.length - 1; start >= 0; start--) {
    let word = '';
    for (let next = start + 1; next <= Math.min(characters.length, start + LONGEST_WORD); next++) {
      word += characters[next - 1];
      const own = costOf(word) ?? (next === start + 1 ? UNKNOWN_CHARACTER : undefined);
      if (own === undefined) continue;
      const cost = own + best[next].cost;
      if (next === start + 1 || cost <= best[start].cost) best[start] = { cost, word, next };
    }
  }
  const words: string[] = [];
  for (let at = 0; at < characters.length; at = best[at].next) words.push(best[at].word);
  return { words, cost: best[0].cost };
}

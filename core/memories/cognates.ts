import { type BothSides, wordFrequencies } from '../alignment/bitext.ts';
import { roughSpelling } from '../text/cognates.ts';
import { stemOf, type Text, tokensOf } from './text.ts';

/** A source stem, a target stem, and the chance that one is translated by the other. */
export type StemPair = [source: number, target: number, chance: number];

/** Simard, Foster and Isabelle (1992) take words for cognates if their first four letters agree. */
const COGNATE_LETTERS = 4;
const CHANCES = { number: 0.9, same: 0.8, short: 0.4, cognate: 0.5 };

export function cognateKey(word: string): string {
  if (word.length < COGNATE_LETTERS || /^\d/.test(word)) return word;
  return roughSpelling(word).slice(0, COGNATE_LETTERS);
}

/** The stems under each key, with how often they occur. */
function stemsByKey({ words, stems }: Text): Map<string, Map<number, number>> {
  const stemOfWord = new Uint32Array(words.words.length);
  for (const [at, word] of words.tokens.entries()) stemOfWord[word] = stems.tokens[at];
  const frequencies = wordFrequencies(words);
  const index = new Map<string, Map<number, number>>();
  for (const [id, word] of words.words.entries()) {
    const key = cognateKey(word);
    const group = index.get(key) ?? new Map<number, number>();
    index.set(key, group.set(stemOfWord[id], (group.get(stemOfWord[id]) ?? 0) + frequencies[id]));
  }
  return index;
}

function chanceOf(source: string, target: string): number {
  if (/^\d/.test(source)) return CHANCES.number;
  if (source !== target) return CHANCES.cognate;
  return source.length < COGNATE_LETTERS ? CHANCES.short : CHANCES.same;
}

/** What the texts share before any dictionary: numbers, punctuation, names and cognates, across scripts too. */
export function cognatePairs(texts: BothSides<Text>): StemPair[] {
  const [sources, targets] = texts.map(stemsByKey);
  const pairs: StemPair[] = [];
  for (const [key, group] of sources)
    for (const source of group.keys())
      for (const target of targets.get(key)?.keys() ?? [])
        pairs.push([source, target, chanceOf(texts[0].stems.words[source], texts[1].stems.words[target])]);
  return pairs;
}

/** The words of a user's terms and their translations, where the texts have them. */
export function dictionaryPairs(texts: BothSides<Text>, dictionary: Iterable<BothSides<string>>): StemPair[] {
  const ids = texts.map(({ stems }) => new Map(stems.words.map((stem, id) => [stem, id])));
  const pairs: StemPair[] = [];
  for (const entry of dictionary) {
    const [sources, targets] = entry.map((term, side) =>
      tokensOf(term).map((word) => ids[side].get(stemOf(word.toLowerCase())) ?? -1),
    );
    if (sources.includes(-1) || targets.includes(-1)) continue;
    const chance = CHANCES.same / Math.min(sources.length, targets.length);
    for (const source of sources) for (const target of targets) pairs.push([source, target, chance]);
  }
  return pairs;
}

import type { Morphology } from './morphology.ts';

/** A part of a closed compound, with the linking letters that follow it left out. */
export interface Part {
  from: number;
  to: number;
  /** Whether known words make up all the rest of the compound. */
  isAttested: boolean;
}

const SHORTEST_PART = 3;
/** Dictionaries list so many strings of three letters that a neighbour of that length proves little. */
const SHORTEST_NEIGHBOUR = 4;
/** A part this long is no coincidence, even beside letters that no dictionary lists. */
const TELLING_PART = { head: 6, modifier: 8 };
const LONGEST_COMPOUND = 64;

/**
 * The parts of a word that may be words themselves: "wärmepumpe" and "gehäuse" in "wärmepumpengehäuse". The letters
 * on either side must be words too, and no prefix or suffix, so that "pumpernickel" and "freundschaft" stay whole.
 */
export function compoundParts(
  word: string,
  { language }: Morphology,
  isWord: (letters: string) => boolean,
  isWanted: (letters: string, isLast: boolean) => boolean,
): Part[] {
  const { compoundLinks: links, inflection } = language;
  const { length } = word;
  if (links.length === 0 || length < 2 * SHORTEST_PART || length > LONGEST_COMPOUND) return [];
  const isNeighbour = (from: number, to: number, beside: number): boolean => {
    const letters = word.slice(from, to);
    const isLongEnough = letters.length >= (beside >= TELLING_PART.head ? SHORTEST_PART : SHORTEST_NEIGHBOUR);
    return isLongEnough && !inflection.derivations?.test(letters) && isWord(letters);
  };
  const afterLinks = (at: number): number[] =>
    links.filter((link) => word.startsWith(link, at)).map((link) => at + link.length);
  /** Whether one or two words, with their links, fill a stretch. */
  const areWords = (from: number, to: number, beside: number, most = 2): boolean => {
    for (let cut = to; cut >= from + SHORTEST_PART; cut--) {
      const nexts = (cut === length ? [cut] : afterLinks(cut)).filter(
        (next) => next < length || cut === length,
      );
      const isLast = nexts.includes(to);
      if (!(isLast || most > 1) || !isNeighbour(from, cut, isLast && most > 1 ? beside : 0)) continue;
      if (isLast || nexts.some((next) => areWords(next, to, beside, most - 1))) return true;
    }
    return false;
  };
  const mayBeWord = (from: number, to: number): boolean =>
    to - from > SHORTEST_NEIGHBOUR && !inflection.derivations?.test(word.slice(from, to));

  const parts: Part[] = [];
  for (let from = 0; from <= length - SHORTEST_PART; from = Math.max(from + 1, SHORTEST_PART)) {
    for (let to = from + SHORTEST_PART; to <= length; to++) {
      const [size, isLast] = [to - from, to === length];
      if (size === length || (!isLast && to > length - SHORTEST_PART)) continue;
      if (!isWanted(word.slice(from, to), isLast)) continue;
      const opens = from === 0 || areWords(0, from, size);
      const closes = isLast || afterLinks(to).some((next) => areWords(next, length, size));
      const mayOpen = opens || (size >= TELLING_PART.head && mayBeWord(0, from));
      const mayClose =
        closes || (size >= TELLING_PART.modifier && afterLinks(to).every((next) => mayBeWord(next, length)));
      if (mayOpen && mayClose) parts.push({ from, to, isAttested: opens && closes });
    }
  }
  return parts;
}

// What stands in a translation where a term should.
import { type BothSides, bitextOf } from '../alignment/bitext.ts';
import type { Links } from '../alignment/links.ts';
import { alignWhole } from '../alignment/training.ts';
import type { Language } from '../languages/language.ts';
import type { Extent } from '../matching/matcher.ts';
import { splitWords, type Word } from '../matching/words.ts';
import { sharedLength } from '../tagging/lemma-edit.ts';

/** A source term that has no permitted translation. */
export interface Lack {
  /** With placeholders and code blanked out. */
  texts: BothSides<string>;
  term: Extent;
  expected: string;
  /** Terms in the target that the source asks for, and those that it does not. */
  explained: Extent[];
  unexplained: Extent[];
}

/** In source words times target words: this bounds the aligner to a few seconds, however long the text. */
const MOST_CELLS = 800_000;
/** No more pairs than this fit into that. */
export const MOST_ALIGNED = 50_000;
const LONGEST_SENTENCE = 100;
/** With fewer pairs the aligner has only the order of words to go by. */
const FEWEST_PAIRS = 8;
const LEAST_STRENGTH = 0.6;
const SHORTEST_LOOK_ALIKE = 4;

const within = (word: Extent, { start, end }: Extent): boolean => word.start < end && start < word.end;
const cover = (words: readonly Word[]): Extent | undefined =>
  words.length > 0 ? { start: words[0].start, end: words[words.length - 1].end } : undefined;

/** The term's own words, left as they were. */
function copied({ texts, term }: Lack, target: Word[]): Extent | undefined {
  const own = splitWords(texts[0].slice(term.start, term.end)).map(({ text }) => text.toLowerCase());
  const at = target.findIndex((_, i) => own.every((word, j) => target[i + j]?.text.toLowerCase() === word));
  return at < 0 ? undefined : cover(target.slice(at, at + own.length));
}

/** The only word that begins as the expected one does. */
function lookAlike({ expected }: Lack, target: Word[]): Extent | undefined {
  const least = Math.max(SHORTEST_LOOK_ALIKE, 0.7 * expected.length);
  const alike = target.filter(
    ({ text }) => sharedLength(text.toLowerCase(), expected.toLowerCase()) >= least,
  );
  return alike.length === 1 && !expected.includes(' ') ? cover(alike) : undefined;
}

/**
 * Tells what a term became. It aligns the words of the faulty pairs, and of as many other pairs of the same text as
 * its budget allows.
 */
export class SubstituteFinder {
  readonly #language: Language;
  readonly #places = new Map<string, number>();
  readonly #links: Links | undefined;

  constructor(
    faulty: readonly BothSides<string>[],
    others: readonly BothSides<string>[],
    language: Language,
  ) {
    this.#language = language;
    const pairs: BothSides<string[]>[] = [];
    let cells = 0;
    for (const texts of [...faulty, ...others]) {
      if (cells > MOST_CELLS) break;
      const [source, target] = texts.map((text) => splitWords(text).map((word) => word.text));
      if (this.#places.has(texts.join('\n')) || Math.max(source.length, target.length) > LONGEST_SENTENCE)
        continue;
      cells += source.length * target.length;
      this.#places.set(texts.join('\n'), pairs.push([source, target]) - 1);
    }
    if (pairs.length < FEWEST_PAIRS) return;
    this.#links = alignWhole(bitextOf(pairs));
  }

  find(lack: Lack): Extent | undefined {
    const { functionWords, stopWords } = this.#language;
    const target = splitWords(lack.texts[1]);
    const isFree = (word: Word): boolean => !lack.explained.some((term) => within(word, term));
    const isContent = ({ text }: Word): boolean => !(functionWords ?? stopWords).has(text.toLowerCase());
    const linked = this.#linked(lack, target).filter(isFree).filter(isContent);
    const aligned = cover(linked);
    const isCompact = aligned && target.filter((word) => within(word, aligned)).length <= linked.length + 2;
    const otherTerm =
      aligned && lack.unexplained.find(({ start, end }) => start <= aligned.start && aligned.end <= end);
    return (
      copied(lack, target) ?? (isCompact ? (otherTerm ?? aligned) : lookAlike(lack, target.filter(isFree)))
    );
  }

  #linked({ texts, term }: Lack, target: Word[]): Word[] {
    const pair = this.#places.get(texts.join('\n'));
    if (pair === undefined || !this.#links) return [];
    const { starts, sources, targets, strengths } = this.#links;
    const source = splitWords(texts[0]);
    const linked = new Set<number>();
    for (let link = starts[pair]; link < starts[pair + 1]; link++)
      if (strengths[link] >= LEAST_STRENGTH && within(source[sources[link]], term)) linked.add(targets[link]);
    return target.filter((_, position) => linked.has(position));
  }
}

import { WORD_COUNTS, type WordCount, type WordTable } from '../terms/candidate.ts';
import type { Grammar } from '../terms/grammar.ts';
import type { Reference } from './reference.ts';
import { type Stemmer, stemmerOf } from './stemmer.ts';

export type Counts = Record<WordCount, number>;

/** The words that share a stem. */
export interface Stem {
  text: string;
  counts: Counts;
  /** Its uses as a part of a compound. */
  inCompounds: number;
  /** In general language. */
  probability: number;
}

/** A lower-cased word of the corpus. */
export interface Word {
  text: string;
  counts: Counts;
  probability: number;
  stem: Stem;
  /** The stems of its parts, if it is a compound. */
  parts: Stem[];
}

const MIN_PART_LENGTH = 4;
const LINKING_LETTERS = ['', 's', 'e', 'en', 'n', 'es'];

function noCounts(): Counts {
  return { frequency: 0, noun: 0, properNoun: 0, adjective: 0, verb: 0, lowerCase: 0, capitalised: 0 };
}

/** What the corpus and the reference say of each word. */
export class Lexicon {
  readonly #words = new Map<string, Word>();
  readonly #stems = new Map<string, Stem>();
  readonly #stemmer: Stemmer;
  readonly #reference: Reference;
  readonly #corpusWords: number;

  constructor(tables: readonly WordTable[], corpusWords: number, grammar: Grammar, reference: Reference) {
    this.#stemmer = stemmerOf(grammar.language);
    this.#reference = reference;
    this.#corpusWords = corpusWords;
    for (const { words, counts } of tables) {
      for (const [i, text] of words.entries()) {
        const word = this.word(text);
        for (const [column, name] of WORD_COUNTS.entries()) {
          word.counts[name] += counts[i * WORD_COUNTS.length + column];
          word.stem.counts[name] += counts[i * WORD_COUNTS.length + column];
        }
      }
    }
    for (const word of [...this.#words.values()]) {
      const pieces = word.text.split(/[-‐‑/]/).filter((piece) => piece.length >= 3);
      const parts = grammar.closedCompounds ? pieces.flatMap((piece) => this.#split(piece)) : pieces;
      word.parts = parts.filter((part) => part !== word.text).map((part) => this.word(part).stem);
      for (const part of word.parts) part.inCompounds += word.counts.frequency;
    }
  }

  word(text: string): Word {
    let word = this.#words.get(text);
    if (!word) {
      const stem = this.#stem(this.#stemmer(text));
      word = {
        text,
        counts: noCounts(),
        probability: this.#reference.wordProbability(text),
        stem,
        parts: [],
      };
      this.#words.set(text, word);
    }
    return word;
  }

  #stem(text: string): Stem {
    let stem = this.#stems.get(text);
    if (!stem) {
      stem = { text, counts: noCounts(), inCompounds: 0, probability: this.#reference.stemProbability(text) };
      this.#stems.set(text, stem);
    }
    return stem;
  }

  /** The two parts with the highest product of frequencies (Koehn and Knight 2003), or the word alone. */
  #split(word: string): string[] {
    const probability = (part: string) => {
      const known = this.#words.get(part);
      const frequency = known?.counts.frequency ?? 0;
      return (
        (known?.probability ?? this.#reference.wordProbability(part)) +
        (frequency >= 2 ? frequency / this.#corpusWords : 0)
      );
    };
    let [best, bestProduct] = [[word], 0];
    for (let cut = MIN_PART_LENGTH; cut <= word.length - MIN_PART_LENGTH; cut++) {
      const head = probability(word.slice(cut));
      if (head === 0) continue;
      for (const link of LINKING_LETTERS) {
        const end = cut - link.length;
        if (end < MIN_PART_LENGTH || !word.startsWith(link, end)) continue;
        const product = head * probability(word.slice(0, end));
        if (product > bestProduct) [best, bestProduct] = [[word.slice(0, end), word.slice(cut)], product];
      }
    }
    return best;
  }
}

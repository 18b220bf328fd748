import type { Language } from '../../languages/language.ts';
import { WORD_COUNTS, type WordTable } from '../../terms/candidate.ts';
import { compareText } from '../../text/compare.ts';
import type { Reference } from '../reference.ts';
import { type Stemmer, stemmerOf } from '../stemmer.ts';
import { splitCompound } from './compounds.ts';
import { generalWords } from './general-words.ts';
import { markTopicality } from './topic.ts';
import type { Counts, Stem, Word } from './word.ts';

/** Rarer words than these add nothing to their stems' counts, which bounds the work on a huge corpus. */
const MAX_WORDS = 100_000;

/** No word is expected less often than this. Without it, every word of a short text would look special. */
const MIN_EXPECTED = 0.05;

function noCounts(): Counts {
  return {
    frequency: 0,
    noun: 0,
    properNoun: 0,
    adjective: 0,
    verb: 0,
    lowerCase: 0,
    capitalised: 0,
    inProse: 0,
    inForeignText: 0,
  };
}

/** What the corpus and the reference say of each word. */
export class Lexicon {
  /** The commonest first. */
  readonly words: Word[];
  readonly #counts = new Map<string, Counts>();
  readonly #words = new Map<string, Word>();
  readonly #stems = new Map<string, Stem>();
  readonly #stemmer: Stemmer;
  readonly #generality: ReturnType<typeof generalWords>;
  readonly #reference: Reference;
  readonly #corpusWords: number;

  constructor(tables: readonly WordTable[], corpusWords: number, language: Language, reference: Reference) {
    this.#stemmer = stemmerOf(language);
    this.#generality = generalWords(language.generalWords, this.#stemmer);
    this.#reference = reference;
    this.#corpusWords = corpusWords;
    for (const { words, counts } of tables) {
      for (const [row, text] of words.entries()) {
        const named = noCounts();
        for (let i = 0; i < WORD_COUNTS.length; i++)
          named[WORD_COUNTS[i]] = counts[row * WORD_COUNTS.length + i];
        this.#counts.set(text, named);
      }
    }
    this.words = [...this.#counts]
      .sort((a, b) => b[1].frequency - a[1].frequency || compareText(a[0], b[0]))
      .slice(0, MAX_WORDS)
      .map(([text]) => this.word(text));

    for (const word of this.words) {
      for (const name of WORD_COUNTS) word.stem.counts[name] += word.counts[name];
      word.parts = this.#partsOf(word.text, language).map((part) => this.word(part));
      for (const { stem } of [word, ...word.parts]) stem.uses += word.counts.frequency;
    }
    for (const word of this.#words.values())
      word.ownSpecificity = this.specificity(word.stem.uses, word.stem.probability);
    for (const word of this.#words.values())
      word.specificity = Math.max(word.ownSpecificity, ...word.parts.map((part) => part.ownSpecificity));
    markTopicality(this.words, reference);
  }

  word(text: string): Word {
    let word = this.#words.get(text);
    if (!word) {
      const stem = this.#stem(this.#stemmer(text));
      const counts = this.#counts.get(text) ?? noCounts();
      const specificity = this.specificity(counts.frequency, stem.probability);
      word = {
        text,
        counts,
        probability: this.#reference.wordProbability(text),
        stem,
        parts: [],
        generality: this.#generality(text, stem.text),
        ownSpecificity: specificity,
        specificity,
        topicality: 0,
        hasVector: false,
      };
      this.#words.set(text, word);
    }
    return word;
  }

  /** The log of a count over the count that general language would give. */
  specificity(count: number, probability: number): number {
    const unknown = Math.max(MIN_EXPECTED, this.#corpusWords * this.#reference.floor);
    return Math.log(Math.max(1, count) / (this.#corpusWords * probability + unknown));
  }

  #stem(text: string): Stem {
    let stem = this.#stems.get(text);
    if (!stem) {
      stem = {
        text,
        counts: noCounts(),
        uses: 0,
        probability: this.#reference.stemProbability(text),
        asModifier: { types: 0, tokens: 0 },
        asHead: { types: 0, tokens: 0 },
      };
      this.#stems.set(text, stem);
    }
    return stem;
  }

  #partsOf(text: string, { compoundLinks }: Language): string[] {
    const pieces = text.split(/[-‐‑/]/).filter((piece) => piece.length >= 3);
    const probability = (part: string) => {
      const frequency = this.#counts.get(part)?.frequency ?? 0;
      return this.#reference.wordProbability(part) + (frequency >= 2 ? frequency / this.#corpusWords : 0);
    };
    const parts =
      compoundLinks.length > 0
        ? pieces.flatMap((piece) => splitCompound(piece, compoundLinks, probability))
        : pieces;
    return parts.filter((part) => part !== text);
  }
}

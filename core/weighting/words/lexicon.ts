import { findIn } from '../../collections/string-index.ts';
import type { Language } from '../../languages/language.ts';
import type { WordTable } from '../../terms/candidate.ts';
import type { Reference } from '../reference.ts';
import { type Stemmer, stemmerOf } from '../stemmer.ts';
import { splitCompound } from './compounds.ts';
import {
  addCounts,
  type CountedWords,
  type Counts,
  commonestWords,
  countedWords,
  countsOf,
  noCounts,
} from './counts.ts';
import { generalWords } from './general-words.ts';
import { type StoredWords, stemAt, storeWords, wordAt } from './stored-words.ts';
import { markTopicality } from './topic.ts';
import type { Stem, Word } from './word.ts';

/** Rarer words than these add nothing to their stems' counts, which bounds the work on a huge corpus. */
const MAX_WORDS = 100_000;

/** No word is expected less often than this. Without it, every word of a short text would look special. */
const MIN_EXPECTED = 0.05;

const JOINER = /[-‐‑/]/;

/** What a lexicon needs besides its words. */
export interface LexiconSetting {
  corpusWords: number;
  language: Language;
  reference: Reference;
}

/** A lexicon as plain data. */
export interface StoredLexicon {
  counted: CountedWords;
  described: StoredWords;
}

/** What the corpus and the reference say of each word. */
export class Lexicon {
  /** The commonest first. A restored lexicon does not list them. */
  words: Word[] = [];
  readonly #counted: CountedWords;
  #stored: StoredWords | undefined;
  readonly #words = new Map<string, Word>();
  readonly #stems = new Map<string, Stem>();
  readonly #stemmer: Stemmer;
  readonly #generality: ReturnType<typeof generalWords>;
  readonly #reference: Reference;
  readonly #corpusWords: number;

  private constructor(counted: CountedWords, { corpusWords, language, reference }: LexiconSetting) {
    this.#stemmer = stemmerOf(language);
    this.#generality = generalWords(language.generalWords, this.#stemmer);
    this.#reference = reference;
    this.#corpusWords = corpusWords;
    this.#counted = counted;
  }

  static of(tables: readonly WordTable[], setting: LexiconSetting): Lexicon {
    const lexicon = new Lexicon(countedWords(tables), setting);
    lexicon.words = commonestWords(tables, MAX_WORDS).map((text) => lexicon.word(text));
    for (const word of lexicon.words) {
      addCounts(word.stem.counts, word.counts);
      word.stem.uses += word.counts.frequency;
      word.parts = lexicon.#partsOf(word.text, setting.language).map((part) => lexicon.word(part));
      for (const { stem } of word.parts) stem.uses += word.counts.frequency;
    }
    for (const word of lexicon.#words.values())
      word.specificity = word.ownSpecificity = lexicon.specificity(word.stem.uses, word.stem.probability);
    for (const word of lexicon.words)
      for (const part of word.parts) word.specificity = Math.max(word.specificity, part.ownSpecificity);
    markTopicality(lexicon.words, setting.reference);
    return lexicon;
  }

  stored(): StoredLexicon {
    return {
      counted: this.#counted,
      described: storeWords([...this.#words.values()], [...this.#stems.values()]),
    };
  }

  static restored({ counted, described }: StoredLexicon, setting: LexiconSetting): Lexicon {
    const lexicon = new Lexicon(counted, setting);
    lexicon.#stored = described;
    return lexicon;
  }

  /** How many words it holds as objects. */
  get size(): number {
    return this.#words.size;
  }

  word(text: string): Word {
    let word = this.#words.get(text);
    if (!word) {
      const counts = countsOf(this.#counted, text);
      const row = this.#stored ? findIn(this.#stored.words.index, text) : -1;
      word =
        this.#stored && row >= 0
          ? wordAt(this.#stored, row, { text, counts }, this)
          : this.#newWord(text, counts);
      this.#words.set(text, word);
    }
    return word;
  }

  stem(text: string): Stem {
    let stem = this.#stems.get(text);
    if (!stem) {
      const row = this.#stored ? findIn(this.#stored.stems.index, text) : -1;
      stem = this.#stored && row >= 0 ? stemAt(this.#stored, row, text) : this.#newStem(text);
      this.#stems.set(text, stem);
    }
    return stem;
  }

  /** The log of a count over the count that general language would give. */
  specificity(count: number, probability: number): number {
    const unknown = Math.max(MIN_EXPECTED, this.#corpusWords * this.#reference.floor);
    return Math.log(Math.max(1, count) / (this.#corpusWords * probability + unknown));
  }

  #newWord(text: string, counts: Counts): Word {
    const stem = this.stem(this.#stemmer(text));
    const specificity = this.specificity(counts.frequency, stem.probability);
    return {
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
  }

  #newStem(text: string): Stem {
    return {
      text,
      counts: noCounts(),
      uses: 0,
      probability: this.#reference.stemProbability(text),
      asModifier: { types: 0, tokens: 0 },
      asHead: { types: 0, tokens: 0 },
    };
  }

  #partsOf(text: string, { compoundLinks }: Language): string[] {
    if (compoundLinks.length === 0 && !JOINER.test(text)) return [];
    const pieces = text.split(JOINER).filter((piece) => piece.length >= 3);
    const probability = (part: string) => {
      const { frequency } = countsOf(this.#counted, part);
      return this.#reference.wordProbability(part) + (frequency >= 2 ? frequency / this.#corpusWords : 0);
    };
    const parts =
      compoundLinks.length > 0
        ? pieces.flatMap((piece) => splitCompound(piece, compoundLinks, probability))
        : pieces;
    return parts.filter((part) => part !== text);
  }
}

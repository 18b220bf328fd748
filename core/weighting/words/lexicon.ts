import type { Language } from '../../languages/language.ts';
import type { WordTable } from '../../terms/candidate.ts';
import type { Reference } from '../reference.ts';
import { type Stemmer, stemmerOf } from '../stemmer.ts';
import { splitCompound } from './compounds.ts';
import { addCounts, type Counts, commonestWords, countsAt, noCounts } from './counts.ts';
import { generalWords } from './general-words.ts';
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

/** A lexicon as plain data, in which a word names its stem and its parts by number. */
export interface StoredLexicon {
  tables: readonly WordTable[];
  stems: Stem[];
  words: (Omit<Word, 'counts' | 'stem' | 'parts'> & { stem: number; parts: number[] })[];
}

/** What the corpus and the reference say of each word. */
export class Lexicon {
  /** The commonest first. A restored lexicon does not list them. */
  words: Word[] = [];
  readonly #tables: readonly WordTable[];
  /** Per word, its row × the number of tables, plus its table. */
  readonly #places = new Map<string, number>();
  readonly #words = new Map<string, Word>();
  readonly #stems = new Map<string, Stem>();
  readonly #stemmer: Stemmer;
  readonly #generality: ReturnType<typeof generalWords>;
  readonly #reference: Reference;
  readonly #corpusWords: number;
  /** What was first asked for after it was restored. */
  #asked: { words: string[]; stems: string[] } | undefined;

  private constructor(tables: readonly WordTable[], { corpusWords, language, reference }: LexiconSetting) {
    this.#stemmer = stemmerOf(language);
    this.#generality = generalWords(language.generalWords, this.#stemmer);
    this.#reference = reference;
    this.#corpusWords = corpusWords;
    this.#tables = tables;
    for (const [table, { words }] of tables.entries())
      for (let row = 0; row < words.length; row++) this.#places.set(words[row], row * tables.length + table);
  }

  static of(tables: readonly WordTable[], setting: LexiconSetting): Lexicon {
    const lexicon = new Lexicon(tables, setting);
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
    const numbering = <Item>(items: Item[]) => {
      const numbers = new Map(items.map((item, i) => [item, i]));
      return (item: Item) => numbers.get(item) as number;
    };
    const [words, stems] = [[...this.#words.values()], [...this.#stems.values()]];
    const [wordNumber, stemNumber] = [numbering(words), numbering(stems)];
    return {
      tables: this.#tables,
      stems,
      words: words.map((word) => {
        const { text, probability, generality, ownSpecificity, specificity, topicality, hasVector } = word;
        const [stem, parts] = [stemNumber(word.stem), word.parts.map(wordNumber)];
        return {
          text,
          probability,
          stem,
          parts,
          generality,
          ownSpecificity,
          specificity,
          topicality,
          hasVector,
        };
      }),
    };
  }

  static restored({ tables, stems, words }: StoredLexicon, setting: LexiconSetting): Lexicon {
    const lexicon = new Lexicon(tables, setting);
    for (const stem of stems) lexicon.#stems.set(stem.text, stem);
    const restored = words.map(
      ({
        text,
        probability,
        stem,
        generality,
        ownSpecificity,
        specificity,
        topicality,
        hasVector,
      }): Word => ({
        text,
        counts: lexicon.#countsOf(text),
        probability,
        stem: stems[stem],
        parts: [],
        generality,
        ownSpecificity,
        specificity,
        topicality,
        hasVector,
      }),
    );
    restored.forEach((word, i) => {
      for (const part of words[i].parts) word.parts.push(restored[part]);
      lexicon.#words.set(word.text, word);
    });
    lexicon.#asked = { words: [], stems: [] };
    return lexicon;
  }

  /** Takes a restored lexicon back to its first size, so that it does not come to hold every word of a corpus. */
  forgetAsked(): void {
    for (const text of this.#asked?.words.splice(0) ?? []) this.#words.delete(text);
    for (const text of this.#asked?.stems.splice(0) ?? []) this.#stems.delete(text);
  }

  word(text: string): Word {
    let word = this.#words.get(text);
    if (!word) {
      const stem = this.#stem(this.#stemmer(text));
      const counts = this.#countsOf(text);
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
      this.#asked?.words.push(text);
    }
    return word;
  }

  /** The log of a count over the count that general language would give. */
  specificity(count: number, probability: number): number {
    const unknown = Math.max(MIN_EXPECTED, this.#corpusWords * this.#reference.floor);
    return Math.log(Math.max(1, count) / (this.#corpusWords * probability + unknown));
  }

  #countsOf(text: string): Counts {
    const place = this.#places.get(text);
    const tables = this.#tables;
    return place === undefined
      ? noCounts()
      : countsAt(tables[place % tables.length], Math.floor(place / tables.length));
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
      this.#asked?.stems.push(text);
    }
    return stem;
  }

  #partsOf(text: string, { compoundLinks }: Language): string[] {
    if (compoundLinks.length === 0 && !JOINER.test(text)) return [];
    const pieces = text.split(JOINER).filter((piece) => piece.length >= 3);
    const probability = (part: string) => {
      const frequency = this.#countsOf(part).frequency;
      return this.#reference.wordProbability(part) + (frequency >= 2 ? frequency / this.#corpusWords : 0);
    };
    const parts =
      compoundLinks.length > 0
        ? pieces.flatMap((piece) => splitCompound(piece, compoundLinks, probability))
        : pieces;
    return parts.filter((part) => part !== text);
  }
}

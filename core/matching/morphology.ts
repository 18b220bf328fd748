import type { Language } from '../languages/language.ts';
import type { TaggingAnalyser } from '../tagging/tagging-analyser.ts';
import { type Stemmer, stemmerOf } from '../weighting/stemmer.ts';
import {
  type EndingRule,
  Endings,
  type Reading,
  SUFFIXES,
  stemsOf,
  type WordClass,
  wordClassOf,
} from './endings.ts';
import { foldWord, isUnspaced, splitWords } from './words.ts';

/** Anything longer is no word, and has no other forms. */
const LONGEST_WORD = 64;
/** A noun may look like the stem of a few verb forms by chance. */
const TELLING_VERB_FORMS = 7;
const CACHED_LEMMAS = 50_000;

/** All the lemmas that a word may have, whatever its context. Words are given and returned as `foldWord` spells them. */
export class Morphology {
  readonly language: Language;
  readonly analyser: TaggingAnalyser;
  readonly #endings: Endings;
  readonly #verbs = new Map<string, boolean>();
  readonly #listed = new Map<string, string>();
  readonly #stem: Stemmer | undefined;

  constructor(language: Language, analyser: TaggingAnalyser, rules: readonly EndingRule[]) {
    this.language = language;
    this.analyser = analyser;
    this.#endings = new Endings(rules);
    this.#stem = rules.length === 0 && !language.tagger && language.stemmer ? stemmerOf(language) : undefined;
  }

  /** Whether tags come from a model, and not from guesses. */
  get hasTagger(): boolean {
    return this.analyser.notice === undefined;
  }

  /** What the user should know, where we know too little of a language. */
  get notice(): string | undefined {
    const { code, tagger } = this.language;
    if (tagger || !this.#endings.isEmpty || this.#stem) return undefined;
    return `the inflections of "${code}" are not known, so inflected forms of a term may be missed`;
  }

  fold(word: string): string {
    return foldWord(word, this.language);
  }

  knows(word: string): boolean {
    return this.analyser.vocabulary.knows(word);
  }

  /** The dictionary's lemma, which knows irregular words but takes a hundred times as long as the endings. */
  listedLemma(word: string): string {
    let lemma = this.#listed.get(word);
    if (lemma === undefined) {
      lemma = this.knows(word) ? this.fold(this.analyser.vocabulary.lemmasOf(word)[0]) : word;
      if (this.#listed.size >= CACHED_LEMMAS) this.#listed.clear();
      this.#listed.set([...word].join(''), lemma);
    }
    return lemma;
  }

  /** Whether a term that states no part of speech is a verb: its first word, after a particle, conjugates. */
  isCitedAsVerb(term: string): boolean {
    const word = this.fold(splitWords(term).find(({ text }) => text.length > 2)?.text ?? term);
    let isVerb = this.#verbs.get(word);
    if (isVerb === undefined) {
      const forms = [...this.#endings.formsOf(word, 'VERB')].filter((form) => this.knows(form));
      const nominal = this.#endings.formsOf(word, 'NOUN');
      isVerb =
        forms.filter((form) => !nominal.has(form)).length >= TELLING_VERB_FORMS ||
        this.likeliest(word)?.wordClass === 'VERB';
      if (this.#verbs.size < CACHED_LEMMAS) this.#verbs.set(word, isVerb);
    }
    return isVerb;
  }

  /** The tagger's best guess, with no context to go by. */
  likeliest(word: string): Reading | undefined {
    if (!this.hasTagger || isUnspaced(word)) return undefined;
    const written = this.language.capitalNouns ? word[0].toUpperCase() + word.slice(1) : word;
    const [{ lemma, upos }] = this.analyser.tag([written]);
    const wordClass = wordClassOf(upos);
    return wordClass && { lemma: this.fold(lemma), wordClass };
  }

  /** The other lemmas that its ending allows. */
  readings(word: string): Reading[] {
    const readings: Reading[] = [];
    if (word.length > LONGEST_WORD) return readings;
    const seen: Partial<Record<WordClass, Set<string>>> = {};
    const add = (lemma: string, wordClass: WordClass): void => {
      seen[wordClass] ??= new Set([word]);
      if (seen[wordClass].has(lemma)) return;
      seen[wordClass].add(lemma);
      readings.push({ lemma, wordClass });
    };
    const { suffixes, alternations, bareAlternations } = this.language.inflection;
    for (const stem of stemsOf(word, suffixes)) {
      if (stem.endsWith(SUFFIXES)) add(stem.slice(1, -1), 'NOUN');
      this.#endings.apply(stem, (lemma, { wordClass }) => add(lemma, wordClass));
    }
    for (const { lemma, wordClass } of [...readings]) {
      if (wordClass === 'ADP') continue;
      for (const [pattern, replacement] of alternations) add(lemma.replace(pattern, replacement), wordClass);
    }
    for (const [pattern, replacement] of bareAlternations) add(word.replace(pattern, replacement), 'NOUN');
    if (this.#stem) add(this.#stem(word), 'NOUN');
    else if (this.#endings.isEmpty && !suffixes) {
      for (const ending of this.language.variants.missedEndings)
        if (word.endsWith(ending)) add(word.slice(0, -ending.length), 'NOUN');
    }
    return readings;
  }
}

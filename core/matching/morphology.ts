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
const CACHED_STEMS = 2000;
const CLASS_BIT: Record<WordClass, number> = { NOUN: 1, ADJ: 2, VERB: 4, ADP: 8 };
const NO_READINGS: readonly Reading[] = [];

/** What the ending rules make of a stem, and for each of those what alternations make of it. */
interface StemReadings {
  plain: Reading[];
  alternated: (readonly Reading[])[];
}

/** All the lemmas that a word may have, whatever its context. Words are given and returned as `foldWord` spells them. */
export class Morphology {
  readonly language: Language;
  readonly analyser: TaggingAnalyser;
  readonly #endings: Endings;
  readonly #verbs = new Map<string, boolean>();
  readonly #listed = new Map<string, string>();
  readonly #stems = new Map<string, StemReadings>();
  readonly #alternates: RegExp | undefined;
  readonly #stem: Stemmer | undefined;

  constructor(language: Language, analyser: TaggingAnalyser, rules: readonly EndingRule[]) {
    this.language = language;
    this.analyser = analyser;
    this.#endings = new Endings(rules);
    this.#alternates = anyOf(language.inflection.alternations.map(([pattern]) => pattern));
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
    const seen = new Map<string, number>();
    const add = ({ lemma, wordClass }: Reading): void => {
      const classes = seen.get(lemma) ?? 0;
      if (lemma === word || classes & CLASS_BIT[wordClass]) return;
      seen.set(lemma, classes | CLASS_BIT[wordClass]);
      readings.push({ lemma, wordClass });
    };
    const addNoun = (lemma: string): void => add({ lemma, wordClass: 'NOUN' });
    const { suffixes, bareAlternations } = this.language.inflection;
    const stems = stemsOf(word, suffixes).map((stem) => this.#stemReadings(stem));
    for (const { plain } of stems) for (const reading of plain) add(reading);
    for (const { plain, alternated } of stems) {
      for (let i = 0; i < plain.length; i++)
        if (plain[i].lemma !== word) for (const reading of alternated[i]) add(reading);
    }
    for (const [pattern, replacement] of bareAlternations) addNoun(word.replace(pattern, replacement));
    if (this.#stem) addNoun(this.#stem(word));
    else if (this.#endings.isEmpty && !suffixes) {
      for (const ending of this.language.variants.missedEndings)
        if (word.endsWith(ending)) addNoun(word.slice(0, -ending.length));
    }
    return readings;
  }

  /** A stem without its suffixes comes up again for each longer stretch of a compound, and for each of its forms. */
  #stemReadings(stem: string): StemReadings {
    const known = this.#stems.get(stem);
    if (known) return known;
    const isBare = stem.endsWith(SUFFIXES);
    const plain: Reading[] = isBare ? [{ lemma: stem.slice(1, -1), wordClass: 'NOUN' }] : [];
    this.#endings.apply(stem, (lemma, { wordClass }) => plain.push({ lemma, wordClass }));
    const found = { plain, alternated: plain.map((reading) => this.#alternated(reading)) };
    if (this.#stems.size >= CACHED_STEMS) this.#stems.clear();
    if (isBare) this.#stems.set(stem, found);
    return found;
  }

  #alternated({ lemma, wordClass }: Reading): readonly Reading[] {
    if (wordClass === 'ADP' || !this.#alternates?.test(lemma)) return NO_READINGS;
    const readings: Reading[] = [];
    for (const [pattern, replacement] of this.language.inflection.alternations)
      if (lemma.search(pattern) >= 0)
        readings.push({ lemma: lemma.replace(pattern, replacement), wordClass });
    return readings;
  }
}

/** A quick test that rules out most lemmas: it matches whatever one of the patterns does. */
function anyOf(patterns: RegExp[]): RegExp | undefined {
  if (patterns.length === 0) return undefined;
  // Joining would renumber the groups that a pattern refers back to.
  const canJoin = patterns.every(({ source, flags }) => flags === '' && !/\\\d/.test(source));
  return new RegExp(canJoin ? patterns.map(({ source }) => source).join('|') : '');
}

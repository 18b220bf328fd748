import { compoundParts } from './compounds.ts';
import { OPEN_CLASSES, type Reading, type WordClass } from './endings.ts';
import type { Morphology } from './morphology.ts';

/** A word of some term. */
export interface TermWord {
  text: string;
  /** The tagger's guess for the word alone, once it has been asked for. */
  likeliest?: Reading | null;
}

/** A way to take some letters of a text for a word of a term. */
export interface Sense {
  word: TermWord;
  /** The classes in which it is an inflected form. With none, it is the word itself. */
  classes: WordClass[];
  /** Where the term's word is not its lemma: the lemmas that the two may share. */
  lemmas?: Reading[];
  /** Where it is a part of a compound: which letters. */
  part?: { from: number; to: number; isLast: boolean; isAttested: boolean };
}

interface Posting {
  word: TermWord;
  /** Unless it is posted under its own spelling. */
  reading?: Reading;
}

const CACHED_FORMS = 200_000;
const SHORTEST_INFLECTED_MODIFIER = 5;
const NO_SENSES: Sense[] = [];

function cached<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    if (cache.size >= CACHED_FORMS) cache.clear();
    // A slice would keep the whole text that it was cut from alive.
    cache.set(key.length < 13 ? key : [...key].join(''), value);
  }
  return value;
}

function beginningOf(word: string): string {
  const letters = word.slice(0, 2);
  return /^[a-z]+$/.test(letters) ? letters : letters.normalize('NFD').replace(/\p{M}/gu, '');
}

/** The words of all terms, and which of them each form of a text may be. */
export class Vocabulary {
  readonly #morphology: Morphology;
  readonly #respell: (word: string) => string;
  readonly #words = new Map<string, TermWord>();
  readonly #byLemma = new Map<string, Posting[]>();
  /** What the words begin with, as far as inflection leaves it alone. */
  readonly #beginnings = new Set<string>();
  readonly #senses = new Map<string, Sense[]>();
  /** The same stretches of letters come up in one compound after another. */
  readonly #stretches = { areWords: new Map<string, boolean>(), senses: new Map<string, Sense[]>() };

  /** `respell` overlooks more differences than case. */
  constructor(morphology: Morphology, respell = (word: string): string => word) {
    this.#morphology = morphology;
    this.#respell = respell;
  }

  add(written: string): TermWord {
    const text = this.#morphology.fold(written);
    const known = this.#words.get(text);
    if (known) return known;
    const word = { text };
    const post = (lemma: string, posting: Posting): void => {
      const key = this.#respell(lemma);
      const postings = this.#byLemma.get(key);
      if (postings) postings.push(posting);
      else this.#byLemma.set(key, [posting]);
    };
    post(text, { word });
    for (const reading of this.#morphology.readings(text)) post(reading.lemma, { word, reading });
    this.#words.set(text, word);
    this.#beginnings.add(beginningOf(text));
    for (const cache of [this.#senses, ...Object.values(this.#stretches)]) if (cache.size > 0) cache.clear();
    return word;
  }

  likeliest(word: TermWord): Reading | undefined {
    if (word.likeliest === undefined) word.likeliest = this.#morphology.likeliest(word.text) ?? null;
    return word.likeliest ?? undefined;
  }

  /** `lemma` is what a tagger has made of the form, if it is at hand. */
  sensesOf(written: string, lemma?: Reading): Sense[] {
    return cached(this.#senses, lemma ? `${written} ${lemma.lemma} ${lemma.wordClass}` : written, () => {
      const form = this.#morphology.fold(written);
      const senses = [...this.#wholeSenses(form, lemma), ...this.#partSenses(form)];
      return senses.length > 0 ? senses : NO_SENSES;
    });
  }

  #wholeSenses(form: string, given?: Reading): Sense[] {
    const direct = new Map<TermWord, WordClass[]>();
    const shared = new Map<TermWord, Reading[]>();
    const readings: Partial<Reading>[] = [{}, ...this.#morphology.readings(form), ...(given ? [given] : [])];
    for (const { lemma = form, wordClass } of readings) {
      for (const { word, reading } of this.#byLemma.get(this.#respell(lemma)) ?? []) {
        if (!reading) {
          const classes = direct.get(word);
          if (!classes) direct.set(word, wordClass ? [wordClass] : []);
          else if (wordClass && classes.length > 0) classes.push(wordClass);
        } else if (!wordClass || wordClass === reading.wordClass) {
          shared.set(word, [...(shared.get(word) ?? []), reading]);
        }
      }
    }
    const senses: Sense[] = Array.from(direct, ([word, classes]) => ({ word, classes }));
    for (const [word, lemmas] of shared)
      if (!direct.has(word)) senses.push({ word, classes: lemmas.map(({ wordClass }) => wordClass), lemmas });
    return senses;
  }

  /**
   * Whether a form and a term's word are taken for forms of a third word on their endings alone, which only a term's
   * other words can bear out. It asks the tagger, so it is asked last.
   */
  isFaint({ word, lemmas }: Sense): boolean {
    return lemmas !== undefined && !lemmas.some((reading) => this.#isLikely(word, reading));
  }

  #isLikely(word: TermWord, { lemma, wordClass }: Reading): boolean {
    const likeliest = this.likeliest(word);
    return !this.#morphology.hasTagger || (lemma === likeliest?.lemma && wordClass === likeliest.wordClass);
  }

  #partSenses(form: string): Sense[] {
    const morphology = this.#morphology;
    if (morphology.language.compoundLinks.length === 0) return NO_SENSES;
    const isWord = (letters: string): boolean =>
      cached(
        this.#stretches.areWords,
        letters,
        () =>
          this.#words.has(letters) ||
          morphology.analyser.vocabulary.knows(letters, { isWhole: true }) ||
          morphology.readings(letters).some(({ lemma }) => lemma.length > 3 && this.#words.has(lemma)),
      );
    const sensesOf = (letters: string, isLast: boolean): Sense[] => {
      if (!this.#beginnings.has(beginningOf(letters))) return NO_SENSES;
      const senses = cached(this.#stretches.senses, letters, () => this.#firmSenses(letters));
      if (isLast) return senses;
      // A modifier is a form of a noun, or a stem: "schul" of "schule".
      const stems = morphology.language.inflection.combiningForms
        .flatMap(([pattern, replacement]) => this.#words.get(letters.replace(pattern, replacement)) ?? [])
        .map((word) => ({ word, classes: [] }));
      const mayInflect = letters.length >= SHORTEST_INFLECTED_MODIFIER;
      const forms = senses.filter(
        ({ classes }) => classes.length === 0 || (mayInflect && classes.includes('NOUN')),
      );
      return [...forms, ...stems];
    };
    const isWanted = (letters: string, isLast: boolean): boolean => sensesOf(letters, isLast).length > 0;
    return compoundParts(form, morphology, isWord, isWanted).flatMap((found) => {
      const part = { ...found, isLast: found.to === form.length };
      return sensesOf(form.slice(part.from, part.to), part.isLast).map((sense) => ({ ...sense, part }));
    });
  }

  #firmSenses(letters: string): Sense[] {
    const isOpen = ({ classes }: Sense): boolean => classes.every((one) => OPEN_CLASSES.includes(one));
    const senses = this.#wholeSenses(letters).filter((sense) => isOpen(sense) && !this.isFaint(sense));
    return senses.length > 0 ? senses : NO_SENSES;
  }
}

import { hashPair, hashText } from '../../hash.ts';
import type { Language } from '../../languages/language.ts';
import { languageOf } from '../../languages/registry.ts';
import { Case, capitalise, caseOf } from '../casing.ts';
import { type Dictionary, type Entry, entryOf } from '../dictionary/dictionary.ts';
import { tableReader } from '../hash-index.ts';
import { applyEdit, sharedLength } from '../lemma-edit.ts';
import type { TaggerModel } from '../model.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { fold, type WordClasses } from './features.ts';
import { LemmaRanker } from './lemma-ranker.ts';

/** Stands before a word, so that a rule for the whole word differs from one for the same letters as an ending. */
export const WORD_START = ' ';

/** The key of a label's rule for the empty ending. */
export function firstRuleKey(label: number): number {
  return hashPair(label + 1, 0);
}

/** The key of the rule whose ending is one character longer. */
export function nextRuleKey(key: number, character: number): number {
  return hashPair(key, character);
}

export function lemmaSpelling(form: string, language: Language): string {
  return language.lowerCase(form).replaceAll('’', "'");
}

/** Longer forms in a sentence of capitals are taken for words, and shorter ones for acronyms. */
const LONGEST_ACRONYM = 3;
const OPEN_CLASSES = new Set(['NOUN', 'ADJ', 'VERB']);
/** A lemma is possible if it is among this many best, and trails the first by no more than this score. */
const [MOST_GUESSES, LIKELY_GAP] = [3, 150];

/**
 * Lemmatises by the rule with the longest matching ending: the ripple-down rules of Juršič et al. (2010).
 * Irregular words are rules too, and so carry over to the compounds that end in them. A model that had no
 * full lexicon to learn such rules from ranks candidates instead.
 */
export class Lemmatiser implements Vocabulary {
  readonly #language: Language;
  readonly #labels: TaggerModel['labels'];
  readonly #rules: (key: number) => string | undefined;

  readonly #ranker: LemmaRanker | undefined;
  readonly #dictionary: Dictionary | undefined;
  readonly #wordClasses: (key: number) => string | undefined;

  constructor(model: TaggerModel, wordClasses: WordClasses, dictionary?: Dictionary) {
    this.#language = languageOf(model.language);
    this.#labels = model.labels;
    this.#rules = tableReader(model.lemmaRules);
    this.#ranker = model.lemmaRanking && new LemmaRanker(model.lemmaRanking, dictionary);
    this.#dictionary = dictionary;
    this.#wordClasses = wordClasses;
  }

  /** What the spelling dictionary says of a form, for a model that ranks lemmas. */
  entryOf(form: string): Entry | undefined {
    return this.#ranker && entryOf(lemmaSpelling(form, this.#language), this.#dictionary);
  }

  lemmasOf(form: string): string[] {
    const word = lemmaSpelling(form, this.#language);
    const entry = this.entryOf(form);
    const lemmas = this.#labels.flatMap(({ upos }, label) => {
      if (!OPEN_CLASSES.has(upos)) return [];
      if (!this.#ranker || !entry) return [{ lemma: this.#applyRules(word, label), score: 0 }];
      const attested = this.#ranker.attested(word, upos);
      const ranked = this.#ranker.rank(word, this.#labels[label], entry);
      const likely = ranked
        .filter(({ score }) => score >= ranked[0].score - LIKELY_GAP)
        .slice(0, MOST_GUESSES);
      return attested ? [{ lemma: attested, score: Number.MAX_SAFE_INTEGER }, ...likely] : likely;
    });
    const stems =
      entry?.source === 'compound' ? [] : (entry?.readings ?? []).map(({ prefix, stem }) => prefix + stem);
    const likelyFirst = lemmas.sort((a, b) => b.score - a.score).map(({ lemma }) => lemma);
    return [...new Set([...likelyFirst, ...stems, ...(lemmas.length === 0 ? [word] : [])])];
  }

  knows(form: string, { isWhole = false } = {}): boolean {
    if (this.#wordClasses(hashText(fold(form))) !== undefined) return true;
    const source = this.entryOf(form)?.source;
    return (
      source === 'word' ||
      source === 'name' ||
      (source === 'compound' && !isWhole && this.#language.compoundLinks.length > 0)
    );
  }

  formsOf(lemma: string): string[] {
    const word = lemmaSpelling(lemma, this.#language);
    const entry = this.entryOf(word);
    const { prefix = '', stem = '' } = entry?.readings.find((each) => each.prefix + each.stem === word) ?? {};
    const forms = this.#dictionary?.formsOf(entry?.source === 'name' ? capitalise(stem) : stem) ?? [];
    return forms.map((form) => prefix + this.#language.lowerCase(form));
  }

  /** `feats` are the word's own, where they say more than its label. */
  lemmaOf(
    form: string,
    label: number,
    feats: string,
    entry: Entry | undefined,
    amongCapitals: boolean,
  ): string {
    const { upos } = this.#labels[label];
    const casing = caseOf(form);
    if (casing === Case.none || upos === 'X' || upos === 'SYM') return form;
    const isNominal = upos === 'NOUN' || upos === 'PROPN';
    if (isNominal && /^[\p{Lu}\d]{2,}['’]?s$/u.test(form)) return form.replace(/['’]?s$/, '');
    const isShouted =
      casing === Case.upper && (amongCapitals ? form.length > LONGEST_ACRONYM : form.length > 6);
    // A dictionary tells a short word in capitals from an acronym.
    const isWord = upos === 'NOUN' && entry?.source === 'word' && form.length > LONGEST_ACRONYM + 1;
    if (isNominal && casing === Case.upper && !isShouted && !isWord) return form;
    if (upos === 'PROPN' && !feats.includes(this.#ranker ? 'Case=' : 'Plur')) return form;

    const lower = lemmaSpelling(form, this.#language);
    // An ordinal such as "28-го" has no stem to go by.
    if (this.#ranker && /^\d+-?\p{L}{1,3}$/u.test(form)) return form;
    const lemma =
      this.#ranker && entry
        ? (this.#ranker.attested(lower, upos) ??
          this.#ranker.rank(lower, { upos, feats }, entry)[0]?.lemma ??
          lower)
        : this.#applyRules(lower, label);
    if (upos === 'PROPN' || (casing === Case.mixed && (isNominal || upos === 'ADJ'))) {
      const shared = sharedLength(lower, lemma);
      return form.slice(0, shared) + lemma.slice(shared);
    }
    if (isNominal && casing === Case.capitalLetter) return form;
    return upos === 'NOUN' && this.#language.capitalNouns
      ? lemma.split('-').map(capitalise).join('-')
      : lemma;
  }

  #applyRules(form: string, label: number): string {
    const marked = WORD_START + form;
    let lemma = form;
    let key = firstRuleKey(label);
    for (let i = marked.length; i >= 0; i--) {
      if (i < marked.length) key = nextRuleKey(key, marked.charCodeAt(i));
      const edit = this.#rules(key);
      if (edit !== undefined) lemma = applyEdit(form, edit) ?? lemma;
    }
    return lemma;
  }
}

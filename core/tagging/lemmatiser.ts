import { hashPair } from '../hash.ts';
import type { Language } from '../languages/language.ts';
import { languageOf } from '../languages/registry.ts';
import { Case, capitalise, caseOf } from './casing.ts';
import { tableReader } from './hash-index.ts';
import { applyEdit, sharedLength } from './lemma-edit.ts';
import type { TaggerModel } from './model.ts';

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

/**
 * Lemmatises by the rule with the longest matching ending: the ripple-down rules of Juršič et al. (2010).
 * Irregular words are rules too, and so carry over to the compounds that end in them.
 */
export class Lemmatiser {
  readonly #language: Language;
  readonly #labels: TaggerModel['labels'];
  readonly #rules: (key: number) => string | undefined;

  constructor(model: Pick<TaggerModel, 'language' | 'labels' | 'lemmaRules'>) {
    this.#language = languageOf(model.language);
    this.#labels = model.labels;
    this.#rules = tableReader(model.lemmaRules);
  }

  lemmaOf(form: string, label: number, amongCapitals = false): string {
    const { upos, feats } = this.#labels[label];
    const casing = caseOf(form);
    if (casing === Case.none || upos === 'X' || upos === 'SYM') return form;
    const isNominal = upos === 'NOUN' || upos === 'PROPN';
    if (isNominal && /^[\p{Lu}\d]{2,}['’]?s$/u.test(form)) return form.replace(/['’]?s$/, '');
    const isShouted =
      casing === Case.upper && (amongCapitals ? form.length > LONGEST_ACRONYM : form.length > 6);
    if (isNominal && casing === Case.upper && !isShouted) return form;
    if (upos === 'PROPN' && !feats.includes('Plur')) return form;

    const lower = lemmaSpelling(form, this.#language);
    const lemma = this.#applyRules(lower, label);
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

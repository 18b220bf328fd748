// What related languages have in common. Each profile takes what holds for it.
import { featureOf, type InflectedWord } from '../text/token.ts';
import type { Attestation, DictionaryFormRules, Gender } from './language.ts';

const ROMANCE_GROUP = 'A?N[ANG]*(?:[L9][AG]?)?';

/** After Daille (1994). */
export const ROMANCE_PHRASE = new RegExp(`${ROMANCE_GROUP}(?:pd?${ROMANCE_GROUP}){0,2}`);
export const GERMANIC_PHRASE = /[AG]*N+[L9]?|[AG]?Npd?[AG]?N/;

const NOUN = '[Ngc]';

/**
 * Adjectives precede their noun, and genitives follow it in a chain: "система управления базами данных". A name or
 * a loan may stand on either side. `following` is what else a noun may have after it.
 */
export function genitivePhrase(following = ''): RegExp {
  const group = (noun: string) => `[AG]{0,3}${noun}${following}`;
  const chain = `${group(NOUN)}(?:${group('g')}){0,3}`;
  return new RegExp(`${chain}(?:[NL9]|p${group(NOUN)}(?:${group('g')})?)?|N${NOUN}`);
}

/** The classes of `TermGrammar.phrase`. Without features, a noun may be in any case. */
export function nounClassByCase(noun: InflectedWord): 'N' | 'g' | 'c' {
  const grammaticalCase = featureOf(noun, 'Case');
  if (grammaticalCase.includes('Gen')) return 'g';
  return grammaticalCase === '' || noun.upos !== 'NOUN' ? 'N' : 'c';
}

export const GERMANIC_COMPOUND_LINKS = ['', 's', 'e', 'n', 'en', 'es'];

/** A consonant doubles before an ending, and an unstressed "e" drops out. */
export const SCANDINAVIAN_ALTERNATIONS = [
  [/([^aeiouyæøå])\1$/, '$1'],
  [/([^aeiouyæøå])([lnr])$/, '$1e$2'],
  [/([^aeiouyæøå])([lnr])$/, '$1$1e$2'],
] as const;

/** Of the Germanic and western Romance languages, which borrow each other's nouns with their endings. */
export const WESTERN_PLURALS = ['s', 'es', 'n', 'en'];
export const SCANDINAVIAN_ENDING = /(?:[aeo]r(?:n[ae])?|e?n[ae]?|e?t|[ae])?s?$/;
export const WESTERN_ENDING = /(?:[lnv]?es?|e[mnr]|[aoy]s?|ies|[nsx])$/;

/** Keeps the gender, which the lemma loses: "eólicas" gives "eólica". */
export function singularWithoutS(
  { form, lemma, upos }: InflectedWord,
  gender: Gender | undefined,
  isAttested: Attestation,
): string | undefined {
  if (gender === 'Plur' || form === lemma || !form.endsWith('s')) return form;
  const bare = form.slice(0, -1);
  if (/[ao]$/.test(bare) || bare === lemma) return bare;
  return upos === 'ADJ' ? lemma : [bare].find(isAttested);
}

interface ScandinavianEndings {
  neuter: RegExp;
  common: RegExp;
  /** The adjectives whose neuter is not simply the lemma and a "t". */
  neuterAdjectives: readonly (readonly [RegExp, string])[];
}

/** A term is indefinite. Its adjectives are their lemmas, but for the neuter; the common gender counts as masculine. */
export function scandinavianRules({
  neuter,
  common,
  neuterAdjectives,
}: ScandinavianEndings): Partial<DictionaryFormRules> {
  return {
    genderOf({ form, lemma }, modifiers) {
      const article = form.startsWith(lemma) ? form.slice(lemma.length) : '';
      if (/^.?e?ts?$/.test(article) || modifiers.some((word) => word.form === `${word.lemma}t`))
        return 'Neut';
      if (/^(?:.?e)?ns?$/.test(article) && !neuter.test(lemma)) return 'Masc';
      return neuter.test(lemma) ? 'Neut' : common.test(lemma) ? 'Masc' : undefined;
    },
    modifier({ form, lemma, upos }, gender) {
      if (gender === 'Plur' || /[ae]nde$/.test(form)) return form;
      // The lemma of a participle is its verb, and that of a comparative another word.
      const participle = /(?:(?<=ad|[ae]t|rt)e|(?<=[^aeiou][dt])a)$/;
      const isPlain =
        upos === 'ADJ' && form.length - lemma.length <= 2 && !/[ae]re$/.test(form.slice(lemma.length));
      const base = isPlain ? lemma : form.replace(/ede$/, 'et').replace(participle, '');
      if (!gender || (!isPlain && base === form)) return undefined;
      if (gender !== 'Neut') return base;
      const rule = neuterAdjectives.find(([ending]) => ending.test(base));
      return rule ? base.replace(rule[0], rule[1]) : `${base}t`;
    },
  };
}

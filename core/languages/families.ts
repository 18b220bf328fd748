// What related languages have in common. Each profile takes what holds for it.
import type { TermWord } from '../text/token.ts';

const ROMANCE_GROUP = 'A?N[ANG]*(?:[L9][AG]?)?';

/** After Daille (1994). */
export const ROMANCE_PHRASE = new RegExp(`${ROMANCE_GROUP}(?:pd?${ROMANCE_GROUP}){0,2}`);
export const GERMANIC_PHRASE = /[AG]*N+[L9]?|[AG]?Npd?[AG]?N/;
/** Adjectives precede, and a genitive follows without a preposition. */
export const SLAVIC_PHRASE = /[AG]*N+A?|[AG]{0,2}Np?[AG]{0,2}N{1,2}/;

export const GERMANIC_COMPOUND_LINKS = ['', 's', 'e', 'n', 'en', 'es'];

/** A consonant doubles before an ending, and an unstressed "e" drops out. */
export const SCANDINAVIAN_ALTERNATIONS = [
  [/([^aeiouyæøå])\1$/, '$1'],
  [/([^aeiouyæøå])([lnr])$/, '$1e$2'],
  [/([^aeiouyæøå])([lnr])$/, '$1$1e$2'],
] as const;

/** Of the Germanic and western Romance languages, which borrow each other's nouns with their endings. */
export const WESTERN_PLURALS = ['s', 'es', 'n', 'en'];
export const WESTERN_ENDING = /(?:[lnv]?es?|e[mnr]|[aoy]s?|ies|[nsx])$/;

/** Keeps the gender, which the lemma loses: "eólicas" gives "eólica". */
export function singularWithoutS({ form, lemma }: TermWord, isAttested: (form: string) => boolean): string {
  const bare = form.replace(/s$/, '');
  return bare !== form && (/[ao]$/.test(bare) || isAttested(bare)) ? bare : lemma;
}

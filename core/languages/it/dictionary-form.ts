import { words } from '../../text/word-list.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:(?<=[cg])h|i)?[aeio]$/;

/** The singular of an adjective in -o, or of a participle. The plural shows its gender. */
const SINGULARS = [
  [/(?<=[cg])he$|e$/, 'a'],
  [/(?<=[cg])hi$|i$/, 'o'],
] as const;

export const dictionaryForm: Partial<DictionaryFormRules> = {
  modifier({ form, lemma, upos }, gender) {
    if (gender === 'Plur' || form === lemma || /[ao]$/.test(form)) return form;
    if (/[ae]nt[ei]$/.test(form) && !lemma.endsWith('o')) return `${form.slice(0, -1)}e`;
    if (upos === 'ADJ' && !lemma.endsWith('o')) return lemma;
    // The lemma has the "i" that "necessari" and "grigie" hide or keep.
    if (upos === 'ADJ') return form.endsWith('i') ? lemma : `${lemma.slice(0, -1)}a`;
    const rule = SINGULARS.find(([plural]) => plural.test(form));
    return rule && form.replace(rule[0], rule[1]);
  },
  plurals: words('dati metadati'),
};

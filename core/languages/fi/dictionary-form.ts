import type { DictionaryFormRules } from '../language.ts';

/** The present participle is the one whose stem never changes. */
const PRESENT_PARTICIPLE = /(?<=v)([aä])(?:\1n?|n|t|ksi|lle|(?:ss|st|ll|lt|n)[aä])?$/;
const PASSIVE_PARTICIPLE = /t?t([uy])(?:\1n|n|t|[aä]|ksi|lle|(?:ss|st|ll|lt|n)[aä])?$/;

export const dictionaryForm: Partial<DictionaryFormRules> = {
  modifier({ form, lemma, upos, feats }, gender, isAttested) {
    if (gender === 'Plur') return form;
    if (upos === 'ADJ') return /Degree=(?:Cmp|Sup)/.test(feats) ? undefined : lemma;
    if (PRESENT_PARTICIPLE.test(form)) return form.replace(PRESENT_PARTICIPLE, '$1');
    if (!PASSIVE_PARTICIPLE.test(form)) return undefined;
    return ['tt$1', 't$1'].map((ending) => form.replace(PASSIVE_PARTICIPLE, ending)).find(isAttested);
  },
};

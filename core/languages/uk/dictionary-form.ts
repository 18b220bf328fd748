import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:ь?ого|ь?ому|[иії]ми|[иії][йхм]|ь?о[їю]|[аяеєіїую])$/;

/** "Data" is an adjective in form, and has no singular. */
const DATA = /(?<=^(?:мета)?дан)(?:і|и[хм]|ими)$/;

const genderByEnding = byEndings(
  [
    [endingIn(String.raw`[оеє] (.)\1я ['’]я меню`), 'Neut'],
    [endingIn('[иії]'), 'Plur'],
    [endingIn('[ая] ість'), 'Fem'],
    [endingIn('ець тель ень [^ьчшжa-z]'), 'Masc'],
  ],
  [
    [endingIn('[аяую] ої'), 'Fem'],
    [endingIn('ий ого ому им'), 'Masc'],
  ],
);

export const dictionaryForm: Partial<DictionaryFormRules> = {
  head: ({ form, lemma }) => (DATA.test(form) ? form.replace(DATA, 'і') : lemma),
  genderOf: (noun, modifiers) => (DATA.test(noun.form) ? 'Plur' : genderByEnding(noun, modifiers)),
  modifier: byDeclension([
    [MODIFIER_ENDING, 'ій я є і', /ій$/],
    [/(?:ього|ьому|іми|і[хм]|ьо[їю]|(?<=н)[яєю])$/, 'ій я є і'],
    [MODIFIER_ENDING, 'ий а е і'],
  ]),
};

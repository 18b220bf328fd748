import { words } from '../../text/word-list.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:ega|emu|im[ai]|[ei]m|ih|[aeio])$/;

const declined = byDeclension([
  [new RegExp(`(?<=..[oe]v)${MODIFIER_ENDING.source}`), '- a o'],
  [new RegExp(`(?<=[cčšžj])${MODIFIER_ENDING.source}`), 'i a e'],
  // A term has the definite form, "kemijski element", where the lemma has the indefinite.
  [MODIFIER_ENDING, 'i a o'],
]);

export const dictionaryForm: Partial<DictionaryFormRules> = {
  genderOf: byEndings([
    [endingIn('[oe]'), 'Neut'],
    [
      endingIn(`a (?<!^m|^g|^p|mp)ost [ie]tev snov moč ^os ^pot smer ^sol ^vez ^nit ^kri ^rast ^plast ^mast
        ^stran stvar bolezen misel ^raven ^cev ^peč ^luč ^noč žival ^dlan zavest`),
      'Fem',
    ],
    [endingIn('[^i]'), 'Masc'],
  ]),
  modifier: (word, gender) => declined(word, gender) ?? (gender === 'Masc' ? word.form : undefined),
  plurals: words('podatki metapodatki'),
};

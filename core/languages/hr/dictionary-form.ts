import { words } from '../../text/word-list.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:[oe]ga?|[oe]m[ue]?|oj|ima?|ih|[aeiou])$/;

const declined = byDeclension([
  [new RegExp(`(?<=..[oe]v)${MODIFIER_ENDING.source}`), '- a o'],
  [new RegExp(`(?<=[čćđšžj])${MODIFIER_ENDING.source}`), 'i a e'],
  // A term has the definite form, "kemijski element", where the lemma has the indefinite.
  [MODIFIER_ENDING, 'i a o'],
]);

export const dictionaryForm: Partial<DictionaryFormRules> = {
  genderOf: byEndings([
    [endingIn('[aie]o'), 'Masc'],
    [endingIn('[oe]'), 'Neut'],
    [
      endingIn(
        'a (?<!^m|^g|^p|mp)ost tvar moć riječ ^os ^sol ^nit ^krv bolest vijest povijest cijev ^noć ^peć',
      ),
      'Fem',
    ],
    [endingIn('[^i]'), 'Masc'],
  ]),
  modifier: (word, gender) => declined(word, gender) ?? (gender === 'Masc' ? word.form : undefined),
  plurals: words('podaci podatci metapodaci'),
};

import { words } from '../../text/word-list.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:ο[υύ]ς?|ο[ιί]|[ωώ]ν|[αάεέηήοό]ς?)$/;

const STRESSED = /(?:ούς?|οί|ών|[άέήό]ς?)$/;
const UNSTRESSED = /(?:ους?|οι|ων|[αεηο]ς?)$/;

export const dictionaryForm: Partial<DictionaryFormRules> = {
  genderOf: byEndings([
    [
      endingIn(
        'μα [οόιίυύ] [οό]ν μενού μέγεθος μέρος είδος βάρος βάθος μήκος πλάτος ύψος λάθος κόστος τέλος εύρος πλήθος έτος μέλος κράτος',
      ),
      'Neut',
    ],
    [endingIn('[αάηή] [οό]δος έξοδος διάμετρος παράμετρος έκδοσις νόσος'), 'Fem'],
    [endingIn('ς'), 'Masc'],
  ]),
  modifier: byDeclension([
    [/(?:ής?|ές|είς|ούς|ών)$/, 'ής ής ές', /ής$/],
    [new RegExp(`(?<=[ιίεέ])${UNSTRESSED.source}`), 'ος α ο', /ος$/],
    [STRESSED, 'ός ή ό', /ός$/],
    [UNSTRESSED, 'ος η ο', /(?:ος|ω|ώ|μαι)$/],
  ]),
  plurals: words('δεδομένα μεταδεδομένα γραφικά'),
};

import type { TermWord } from '../../text/token.ts';
import { words } from '../../text/word-list.ts';
import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:ο[υύ]ς?|ο[ιί]|[ωώ]ν|[αάεέηήοό]ς?)$/;

const STRESSED = /(?:ούς?|οί|ών|[άέήό]ς?)$/;
const UNSTRESSED = /(?:ους?|οι|ων|[αεηο]ς?)$/;

/** Technical nouns are often missing from the dictionary, but their suffixes leave no doubt of the nominative. */
const NOMINATIVES = [
  [/(?<=...[σξψ])ης$/, 'η'],
  [/(?<=..(?:[ηω]τ|[ια]στ))ή$|(?<=στάτ)η$/, '$&ς'],
  [/ικού$/, 'ικό'],
] as const;

export function lemmaOf({ lemma, upos }: Pick<TermWord, 'lemma' | 'upos'>): string {
  if (upos !== 'NOUN') return lemma;
  return NOMINATIVES.reduce((word, [ending, nominative]) => word.replace(ending, nominative), lemma);
}

const genderByEnding = byEndings([
  [
    endingIn(
      'μα [οόιίυύ] [οό]ν μενού μέγεθος μέρος είδος βάρος βάθος μήκος πλάτος ύψος λάθος κόστος τέλος εύρος πλήθος έτος μέλος κράτος',
    ),
    'Neut',
  ],
  [endingIn('[αάηή] [οό]δος έξοδος διάμετρος παράμετρος έκδοσις νόσος'), 'Fem'],
  [endingIn('ς'), 'Masc'],
]);

export const dictionaryForm: Partial<DictionaryFormRules> = {
  head: lemmaOf,
  genderOf: (noun, modifiers) => genderByEnding({ ...noun, lemma: lemmaOf(noun) }, modifiers),
  modifier: byDeclension([
    [/(?:ής?|ές|είς|ούς|ών)$/, 'ής ής ές', /ής$/],
    [new RegExp(`(?<=[ιίεέ])${UNSTRESSED.source}`), 'ος α ο', /ος$/],
    [STRESSED, 'ός ή ό', /ός$/],
    [UNSTRESSED, 'ος η ο', /(?:ος|ω|ώ|μαι)$/],
  ]),
  plurals: words('δεδομένα μεταδεδομένα γραφικά'),
};

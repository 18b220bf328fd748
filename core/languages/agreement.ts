// Tables from which a profile builds its rules for dictionary forms.
import { featureOf, type InflectedWord } from '../text/token.ts';
import type { DictionaryFormRules, Gender } from './language.ts';

const GENDERS: readonly Gender[] = ['Masc', 'Fem', 'Neut', 'Plur'];

/**
 * A class of adjectives: the endings that its forms have, its nominative endings in the order of `GENDERS` with -
 * for none, and what its lemmas look like, if its forms alone do not tell.
 */
export type Declension = readonly [endings: RegExp, nominatives: string, lemmas?: RegExp];

/** Declines by the first class that fits. It starts from the form, since the lemma of a participle is a verb. */
export function byDeclension(classes: readonly Declension[]) {
  return ({ form, lemma }: InflectedWord, gender: Gender | undefined): string | undefined => {
    const fitting = classes.find(
      ([endings, , lemmas]) => endings.test(form) && (lemmas?.test(lemma) ?? true),
    );
    const ending = gender && fitting?.[1].split(' ')[GENDERS.indexOf(gender)];
    return fitting && ending ? form.replace(fitting[0], ending === '-' ? '' : ending) : undefined;
  };
}

export type GenderTable = readonly (readonly [RegExp, Gender])[];

/** The longest ending decides, and of equals the first. */
export function genderIn(table: GenderTable, word: string): Gender | undefined {
  const lengths = table.map(([endings]) => endings.exec(word)?.[0].length ?? 0);
  const longest = Math.max(0, ...lengths);
  return longest > 0 ? table[lengths.indexOf(longest)][1] : undefined;
}

/** The gender that a noun's lemma shows, or else the ending of a modifier in the singular. */
export function byEndings(
  lemmas: GenderTable,
  modifierEndings: GenderTable = [],
): DictionaryFormRules['genderOf'] {
  return (noun, modifiers) =>
    genderIn(lemmas, noun.lemma) ??
    (featureOf(noun, 'Number') === 'Plur'
      ? undefined
      : modifiers.map(({ form }) => genderIn(modifierEndings, form)).find(Boolean));
}

/** Matches the words, and the compounds, that end in one of these. They are separated by white space. */
export function endingIn(endings: string): RegExp {
  return new RegExp(`(?:${endings.trim().replace(/\s+/g, '|')})$`);
}

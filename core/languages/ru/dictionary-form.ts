import { byDeclension, byEndings, endingIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /(?:[ое]го|[ое]му|[ыи]ми|[ыи][йехм]|[ое][йем]|ая|яя|ую|юю)(?=(?:ся)?$)/;

const after = (letters: string) => new RegExp(`(?<=[${letters}])${MODIFIER_ENDING.source}`);

const declined = byDeclension([
  [after('кгхжшщч'), 'ой ая ое ие', /ой$/],
  [MODIFIER_ENDING, 'ой ая ое ые', /ой$/],
  [after('кгх'), 'ий ая ое ие'],
  [after('жшщч'), 'ий ая ее ие'],
  [/(?<=н)(?:его|ему|ими|и[йехм]|е[йем]|яя|юю)$/, 'ий яя ее ие'],
  [/(?<!ь)(?:ого|ому|ыми|ы[йехм]|о[йем]|ая|ую)$/, 'ый ая ое ые'],
]);

const genderByEnding = byEndings(
  [
    [endingIn('^(?:врем|им|плам|сем|знам|брем|плем)я [оеё] меню'), 'Neut'],
    [endingIn('[ыи]'), 'Plur'],
    [
      endingIn(
        'мужчина судья тель [оу]ль [иа]рь иль кабель дождь гвоздь ^(?:путь|уровень|день|корень|поршень|стержень|кашель) [^аяьa-z]',
      ),
      'Masc',
    ],
    [
      endingIn(`[ая] [сз]?ть [жшщч]ь [бвпмфсзд]ь знь панель модель цель ^роль аль ткань степень дверь`),
      'Fem',
    ],
  ],
  [
    [endingIn('ая яя ую юю ей'), 'Fem'],
    [endingIn('[ыи][йм] [ое]го [ое]му?'), 'Masc'],
  ],
);

/** "Data" is an adjective in form, and has no singular. */
const DATA = /(?<=^(?:мета|гео)?данн)(?:ы[ехм]|ыми)$/;

export const dictionaryForm: Partial<DictionaryFormRules> = {
  head({ form, lemma }) {
    return DATA.test(form) ? form.replace(DATA, 'ые') : lemma;
  },
  genderOf(noun, modifiers) {
    return DATA.test(noun.form) ? 'Plur' : genderByEnding(noun, modifiers);
  },
  // Beside a masculine noun only a stressed nominative ends so, whatever the lemmatiser thinks.
  modifier: (word, gender) =>
    gender === 'Masc' && word.form.endsWith('ой') ? word.form : declined(word, gender),
};

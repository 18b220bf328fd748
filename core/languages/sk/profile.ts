import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const sk = defineLanguage({
  code: 'sk',
  negators: words('bez'),
  tagger: {
    kind: 'model',
    training: ['snk-ud-dev'],
    test: ['snk-ud-test'],
    isScarce: true,
    features: ['Animacy', 'Case', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-sk',
  },
  inflection,
  conventions: conventions({
    abbreviations: `angl atď č čl doc hod ing kap max mgr mudr napr obr ods písm pozn príp resp spol stor
      str sv tis tj tzn tzv ul zb`,
    numberLabels: 'r s',
    sentenceOpeners: 'A Ak Ale Je Na Po Pre Pri Táto Tento To Toto V Vo Z',
    ordinalStop: true,
  }),
  grammar: { phrase: genitivePhrase('A?'), nounClass: nounClassByCase, prepositions: words('z zo na pre s') },
  functionWords:
    words(`a v vo sa na je s z že o do pre k aj to alebo ako pri sú byť by od po za ak ktoré ktorý ktorá
    môže`),
  quantifiers: words(
    'iný iná iné iných iného iným inú ďalší ďalšie ďalších ďalšia daný danej daného prvý druhý',
  ),
  definitionCues: {
    copula: 'je|sú',
    meaning: 'znamená|označuje|sa rozumie|je definovan[ýáé] ako',
    beforeName: 'sa nazýva(?:jú)?|nazývame',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  stemmer:
    /(?<=...)(?:i?ami|i?[aá]ch|[éi]e?ho|[éi]e?mu|[ýí]mi|[ýí]ch|och|ov(?:ia?)?|o[mu]|i?[aá]m|[ýí]m|ej|mi|i[aeu]|[aáeéiíouúyý])$/,
  reference: { source: 'wordfreq' },
  variants: { modifierEnding: MODIFIER_ENDING },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
});

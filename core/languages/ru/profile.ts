import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const ru = defineLanguage({
  code: 'ru',
  negators: words('не без'),
  tagger: {
    kind: 'model',
    training: ['taiga-ud-dev', 'taiga-ud-test'],
    test: ['gsd-ud-dev', 'gsd-ud-test'],
    isScarce: true,
    features: ['Animacy', 'Case', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-ru',
  },
  inflection,
  isWidespread: true,
  conventions: conventions({
    abbreviations: `акад англ букв вв гг гл греч долл др ед зам изд исп кв коп лат млн млрд напр нем обл пер
      пп пр прим проф разд ред рис руб см сокр ср стр табл тыс ул упр франц экз г т д е н э`,
    numberLabels: 'в п с ст ч',
    sentenceOpeners: 'А В Для Если Как На Но Он Она Они По При С Так Также Это Эта Этот',
  }),
  functionWords:
    words(`и в не на с что по для как из к а от или это при если то же у о за но до его их также может
    быть есть можно вы будет все`),
  quantifiers:
    words(`другой другие других другого другую другом другим другая многие многих некоторые некоторых
    каждый каждого любой любого данный данного данной данном данная сам самый один первый второй`),
  grammar: { phrase: genitivePhrase(), nounClass: nounClassByCase, prepositions: words('для по на с в от') },
  definitionCues: {
    copula: '[–—-] это|представля[ею]т собой',
    meaning: 'означает|обозначает|определяется как',
    beforeName: 'называ[ею]тся|называют',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  variants: {
    spellings: [
      [/ё/g, 'е'],
      [/\u0301/g, ''],
    ],
    modifierEnding: MODIFIER_ENDING,
  },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
  stemmer: 'russian',
  reference: { source: 'wordfreq' },
});

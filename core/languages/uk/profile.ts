import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const uk = defineLanguage({
  code: 'uk',
  negators: words('не без'),
  tagger: {
    kind: 'model',
    training: ['parlamint-ud-dev'],
    test: ['parlamint-ud-test'],
    isScarce: true,
    features: ['Animacy', 'Case', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-uk',
  },
  inflection,
  conventions: conventions({
    abbreviations: `акад англ вул грн див дол ім ін кв коп лат млн млрд напр нім обл пп пор прим проф ред
      рис розд рр стор табл тис р т д`,
    numberLabels: 'п с ст ч',
    sentenceOpeners: 'А Але В Він Вона Вони Для За На При Також У Це Цей Ця Якщо Як',
  }),
  functionWords:
    words(`і й та в у не на з із що для як до а від або це при якщо то за але по його їх також може бути є
    можна ви буде`),
  quantifiers:
    words(`інший інші інших іншого іншу іншому іншим інша деякі деяких кожен кожного будь-який даний
    даного даної сам один перший другий`),
  grammar: { phrase: genitivePhrase(), nounClass: nounClassByCase, prepositions: words('для з на в у від') },
  definitionCues: {
    copula: '[–—-] це|являє собою',
    meaning: 'означає|позначає|визначається як',
    beforeName: 'називається|називаються|називають',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  variants: {
    spellings: [
      [/[`´]/g, "'"],
      [/\u0301/g, ''],
    ],
    modifierEnding: MODIFIER_ENDING,
  },
  generalWords: GENERAL_WORDS,
  stemmer:
    /(?<=...)(?:[ая]ми|ь?ого|ь?ому|[иі]ми|[оеє]ві|[ая][хм]|[оеє][мю]|[иії][йхм]|ь?ої|[ії]в|ей|[аеєиіїйоуьюя])$/,
  reference: { source: 'wordfreq' },
  dictionaryForm,
});

import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { dictionaryForm, lemmaOf, nounClass } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const tr = defineLanguage({
  code: 'tr',
  tagger: {
    kind: 'model',
    training: ['boun-ud-dev', 'boun-ud-test'],
    test: ['kenet-ud-dev', 'kenet-ud-test'],
    isScarce: true,
    features: ['Case', 'Number', 'Person[psor]', 'VerbForm'],
    dictionary: 'stems',
  },
  inflection,
  conventions: conventions({
    abbreviations: 'alb av bk bkz bşk cad çev doç ing krş mah md müh örn sok şti vb vd yrd yy',
    numberLabels: 's sf',
    sentenceOpeners: 'Ama Ancak Ayrıca Bir Bu Bunun Eğer Her O Şu Ve',
    ordinalStop: true,
  }),
  lowerCase: (text) => text.replaceAll('İ', 'i').replaceAll('I', 'ı').toLowerCase(),
  functionWords:
    words(`ve bir bu için ile de da veya olarak gibi daha en her ise ya çok sonra kadar olan değil ancak
    tüm şu`),
  quantifiers: words('diğer başka aynı tüm bütün birçok bazı fazla çok az böyle'),
  grammar: { phrase: /A{0,2}N?[Ncij]|A?N{1,2}A?i?[ij]/, nounClass },
  definitionCues: {
    meaning:
      ',(?= .*\\bbir \\S+(?<!m[ae]kt[ae]|m[ıiuü]ş|m[ae]l[ıi])[dt][ıiuü]r\\.$)|,(?= .*(?:anlamına gelir|ifade eder|olarak tanımlanır)\\.$)',
    afterName: 'denir|adı verilir|olarak adlandırılır',
  },
  wordOrder: 'postpositional',
  variants: {
    baseForm: lemmaOf,
    spellings: [
      // Keys are lower-cased as in English, where İ keeps its dot and I gains one.
      [/i\u0307|^ı|î/g, 'i'],
      [/â/g, 'a'],
      [/û/g, 'u'],
    ],
  },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
  stemmer: 'turkish',
  reference: { source: 'wordfreq' },
});

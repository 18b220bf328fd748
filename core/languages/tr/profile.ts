import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const tr = defineLanguage({
  code: 'tr',
  inflection,
  conventions: conventions({
    abbreviations: 'alb av bk bkz bşk cad çev doç ing krş mah md müh örn sok şti vb vd yrd yy',
    numberLabels: 's sf',
    sentenceOpeners: 'Ama Ancak Ayrıca Bir Bu Bunun Eğer Her O Şu Ve',
    ordinalStop: true,
  }),
  lowerCase: (text) => text.replaceAll('İ', 'i').replaceAll('I', 'ı').toLowerCase(),
  wordOrder: 'postpositional',
  variants: {
    spellings: [
      // Keys are lower-cased as in English, where İ keeps its dot and I gains one.
      [/i\u0307|^ı|î/g, 'i'],
      [/â/g, 'a'],
      [/û/g, 'u'],
    ],
  },
  stemmer: 'turkish',
  reference: { source: 'wordfreq' },
});

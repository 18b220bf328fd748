import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const ru = defineLanguage({
  code: 'ru',
  inflection,
  isWidespread: true,
  conventions: conventions({
    abbreviations: `акад англ букв вв гг гл греч долл др ед зам изд исп кв коп лат млн млрд напр нем обл пер
      пп пр прим проф разд ред рис руб см сокр ср стр табл тыс ул упр франц экз г т д е н э`,
    numberLabels: 'в п с ст ч',
    sentenceOpeners: 'А В Для Если Как На Но Он Она Они По При С Так Также Это Эта Этот',
  }),
  wordOrder: 'genitive-follows',
  variants: {
    spellings: [
      [/ё/g, 'е'],
      [/\u0301/g, ''],
    ],
  },
  stemmer: 'russian',
  reference: { source: 'wordfreq' },
});

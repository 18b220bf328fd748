import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const uk = defineLanguage({
  code: 'uk',
  inflection,
  conventions: conventions({
    abbreviations: `акад англ вул грн див дол ім ін кв коп лат млн млрд напр нім обл пп пор прим проф ред
      рис розд рр стор табл тис р т д`,
    numberLabels: 'п с ст ч',
    sentenceOpeners: 'А Але В Він Вона Вони Для За На При Також У Це Цей Ця Якщо Як',
  }),
  wordOrder: 'genitive-follows',
  variants: {
    spellings: [
      [/[`´]/g, "'"],
      [/\u0301/g, ''],
    ],
  },
  stemmer:
    /(?<=...)(?:[ая]ми|ь?ого|ь?ому|[иі]ми|[оеє]ві|[ая][хм]|[оеє][мю]|[иії][йхм]|ь?ої|[ії]в|ей|[аеєиіїйоуьюя])$/,
  reference: { source: 'wordfreq' },
});

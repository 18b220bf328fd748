import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const fi = defineLanguage({
  code: 'fi',
  inflection,
  conventions: conventions({
    abbreviations: 'ao em engl esim huom jne ko ks kts lk ml milj mrd ns os puh pvm so tms ts vrt ym yms',
    numberLabels: 'n s v',
    sentenceOpeners: 'Ei Hän Jos Kun Mutta Myös Ne Se Sen Tämä Tämän Tässä',
    ordinalStop: true,
    attachedEnding: /^:(?:[aähiklnst]\p{Ll}{0,6}|[eouyö]{1,2}n)(?![\p{L}\p{N}])/u,
  }),
  wordOrder: 'postpositional',
  stemmer: 'finnish',
  reference: { source: 'wordfreq' },
});

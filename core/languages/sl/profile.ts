import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const sl = defineLanguage({
  code: 'sl',
  inflection,
  conventions: conventions({
    abbreviations: `ang angl čl dipl doc ga gl idr ipd itd itn lat mag npr odst oz pogl prim sl slov str sv
      št tj ul univ`,
    numberLabels: 'l s t',
    sentenceOpeners: 'Če Je Ko Na Po Pri Ta To Toda V Z Za Zato',
    ordinalStop: true,
  }),
  wordOrder: 'genitive-follows',
  stemmer: /(?<=...)(?:[ae]m[ai]|im[ai]|om[a]?|e[gm]a|emu|ov|ev|[aei][hm]|jo|[aeiou])$/,
  reference: { source: 'wordfreq' },
});

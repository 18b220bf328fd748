import { conventions } from '../../text/conventions.ts';
import { defineLanguage } from '../define.ts';
import { inflection } from './inflection.ts';

export const hr = defineLanguage({
  code: 'hr',
  inflection,
  conventions: conventions({
    abbreviations: `br čl dipl doc engl gđa god ing itd lat mr npr odn pogl sc sl str sv tj toč tzv ul usp`,
    numberLabels: 'g s t',
    sentenceOpeners: 'Ako Ali I Kada Na No Ova Ovaj Ovo Pri To U Za',
    ordinalStop: true,
  }),
  wordOrder: 'genitive-follows',
  stemmer: /(?<=...)(?:[ai]ma|[oe]ga?|[oe]m[eu]?|oj|i[hm]|[oe]v(?:ima|[aei])|[aeiou])$/,
  reference: { source: 'wordfreq' },
});

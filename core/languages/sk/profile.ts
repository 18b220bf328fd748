import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { SLAVIC_PHRASE } from '../families.ts';
import { inflection } from './inflection.ts';

export const sk = defineLanguage({
  code: 'sk',
  inflection,
  conventions: conventions({
    abbreviations: `angl atď č čl doc hod ing kap max mgr mudr napr obr ods písm pozn príp resp spol stor
      str sv tis tj tzn tzv ul zb`,
    numberLabels: 'r s',
    sentenceOpeners: 'A Ak Ale Je Na Po Pre Pri Táto Tento To Toto V Vo Z',
    ordinalStop: true,
  }),
  grammar: { phrase: SLAVIC_PHRASE, prepositions: words('z zo na pre') },
  wordOrder: 'genitive-follows',
  stemmer:
    /(?<=...)(?:i?ami|i?[aá]ch|[éi]e?ho|[éi]e?mu|[ýí]mi|[ýí]ch|och|ov(?:ia?)?|o[mu]|i?[aá]m|[ýí]m|ej|mi|i[aeu]|[aáeéiíouúyý])$/,
  reference: { source: 'wordfreq' },
});

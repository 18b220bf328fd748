import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { SLAVIC_PHRASE } from '../families.ts';
import { inflection } from './inflection.ts';

export const pl = defineLanguage({
  code: 'pl',
  inflection,
  conventions: conventions({
    abbreviations: `ang ds dot godz gr inż itd itp jw m.in np ok pkt płd płn poz pt r rozdz rys tj tys tzn
      tzw ul ust ww wyd zob`,
    numberLabels: 's str t',
    sentenceOpeners: 'A Aby Ale Do Jeśli Jeżeli Na Nie Po Przy Ta Ten To W Z',
    ordinalStop: true,
  }),
  grammar: { phrase: SLAVIC_PHRASE, prepositions: words('z ze na do') },
  wordOrder: 'genitive-follows',
  variants: { emptyPrepositions: words('do') },
  stemmer: /(?<=...)(?:i?ami|i?ach|i?ego|i?emu|[iy]mi|[iy]ch|owie?|i?ów|i?om|i?em|i?ej|[iy]m|i?[aąeęiouy])$/,
  reference: { source: 'wordfreq' },
});

import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { GERMANIC_COMPOUND_LINKS, GERMANIC_PHRASE } from '../families.ts';
import { inflection } from './inflection.ts';

const prepositions = words('af for');

export const da = defineLanguage({
  code: 'da',
  inflection,
  conventions: conventions({
    abbreviations: `adm afd ang bl.a dvs ekskl evt f.eks hhv iflg inkl jf kap kl kr m.fl maks mht mia mio mv
      osv pct pga pkt pr stk tlf vedr`,
    numberLabels: 's',
    sentenceOpeners: 'Da De Den Denne Der Det Dette Du En Et For Hvis I Men Når På Vi',
    ordinalStop: true,
  }),
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: GERMANIC_PHRASE, prepositions },
  wordOrder: 'head-final',
  compoundLinks: GERMANIC_COMPOUND_LINKS,
  stemmer: 'danish',
  reference: { source: 'wordfreq' },
});

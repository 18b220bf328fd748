import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { GERMANIC_COMPOUND_LINKS, GERMANIC_PHRASE } from '../families.ts';
import { dictionaryForm } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

const prepositions = words('av for');

export const no = defineLanguage({
  code: 'no',
  negators: words('ikke uten'),
  tagger: {
    kind: 'model',
    training: ['bokmaal-ud-dev'],
    test: ['bokmaal-ud-test'],
    isScarce: true,
    features: ['Case', 'Definite', 'Degree', 'Gender', 'Number'],
    dictionary: 'dictionary-nb',
  },
  inflection,
  conventions: conventions({
    abbreviations: `frk adm ang avd bl.a dvs ekskl ev evt f.eks hhv iht inkl jf jfr kap kl m.fl maks mht mill
      mrd mv osv pga pkt pr stk tlf vedr`,
    numberLabels: 's',
    sentenceOpeners: 'Da De Den Denne Det Dette Du En Et For Hvis I Men Når På Vi',
    ordinalStop: true,
  }),
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: GERMANIC_PHRASE, prepositions },
  functionWords:
    words(`og i å at det som en på er av for med til den har de ikke om et du kan eller fra så skal ved
    hvis`),
  quantifiers: words('annen annet andre mange flere fleste egen eget egne samme slik slike viss visse hele'),
  definitionCues: {
    articles: words('en ei et'),
    copula: 'er',
    meaning: 'betyr|betegner|defineres som',
    beforeName: 'kalles(?: for)?',
  },
  wordOrder: 'head-final',
  generalWords: GENERAL_WORDS,
  dictionaryForm,
  compoundLinks: GERMANIC_COMPOUND_LINKS,
  stemmer: 'norwegian',
  reference: { source: 'wordfreq' },
});

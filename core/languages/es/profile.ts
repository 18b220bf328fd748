import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE, singularWithoutS, WESTERN_PLURALS } from '../families.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const es = defineLanguage({
  code: 'es',
  negators: words('no sin'),
  inflection,
  isWidespread: true,
  conventions: conventions({
    abbreviations: `aprox av avda dña dra dto ed ee ej gral ing lic núm pág págs sr sra sres srta sta ud uds uu`,
    sentenceOpeners: 'Al Con El En Es Esta Este Esto La Las Los No Para Pero Por Se Si Sin Su Un Una',
  }),
  tagger: { kind: 'model', training: ['gsd-ud-dev', 'pud-ud-test'], test: ['gsd-ud-test'], supplement: [] },
  functionWords:
    words(`el la los las de del y en que un una es por con para se no al lo como su más o este esta son a
      si le`),
  quantifiers: words('otro otra otros otras mismo misma mismos mismas'),
  grammar: {
    phrase: ROMANCE_PHRASE,
    prepositions: words('de del a al en por'),
    articles: words('el la los las'),
  },
  definitionCues: {
    articles: words('el la los las un una unos unas'),
    copula: 'es|son',
    meaning: 'significa|designa|se refiere a|se define como',
    beforeName: 'se (?:llama|denomina)n?|se conocen? como',
  },
  wordOrder: 'head-initial',
  compoundLinks: [],
  variants: { missedEndings: WESTERN_PLURALS, emptyPrepositions: words('de del') },
  dictionaryForm: { modifier: singularWithoutS, plurals: words('datos metadatos derechos') },
  stemmer: 'spanish',
  reference: { source: 'wordfreq' },
  generalWords: GENERAL_WORDS,
});

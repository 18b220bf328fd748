import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { GERMANIC_COMPOUND_LINKS, GERMANIC_PHRASE, WESTERN_PLURALS } from '../families.ts';
import { dictionaryForm } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

export const nl = defineLanguage({
  code: 'nl',
  negators: words('niet geen zonder'),
  inflection,
  isWidespread: true,
  conventions: conventions({
    abbreviations: 'afb bijv blz bv dhr drs enz evt excl incl ing ir jl mevr mln mld nl ong resp zg zgn',
    sentenceOpeners: `Als Bij Daarom Dat De Deze Die Dit Een Er Het Hij Ik In Maar Met Na Om Ook Op Voor We Wij Ze Zij`,
    clipped: /^['’](?:[kmnst]|s-\p{L}+)$/u,
  }),
  tagger: {
    kind: 'model',
    training: ['alpino-ud-dev', 'lassysmall-ud-dev', 'lassysmall-ud-test'],
    test: ['alpino-ud-test'],
  },
  functionWords:
    words(`de het een van en in is dat op te voor met zijn niet aan er ook als bij door of om worden wordt
      die deze naar kan uit je dan was we over`),
  quantifiers: words('ander andere veel vele meer meeste weinig enkele zelfde eigen'),
  grammar: { phrase: GERMANIC_PHRASE, prepositions: words('van'), articles: words('de het') },
  definitionCues: {
    articles: words('de het een'),
    copula: 'is|zijn',
    meaning: 'betekent|wordt gedefinieerd als',
    beforeName: 'heet|heten|noemt men|noemen we',
    afterName: 'genoemd(?=\\.)',
  },
  wordOrder: 'head-final',
  compoundLinks: GERMANIC_COMPOUND_LINKS,
  variants: {
    spellings: [
      [/ë/g, 'e'],
      [/ï/g, 'i'],
      [/(?<=[eu])k(?=t)/g, 'c'],
    ],
    missedEndings: WESTERN_PLURALS,
  },
  dictionaryForm,
  stemmer: 'dutch',
  reference: { source: 'language-nl-be' },
  generalWords: GENERAL_WORDS,
});

import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';

const prepositions = words("de d' del dels a al en per");

export const ca = defineLanguage({
  code: 'ca',
  negators: words('no sense'),
  conventions: conventions({
    abbreviations: 'pàg sr sra',
    sentenceOpeners: 'El Els En La Les Per Un Una',
    proclitic: /^[dlmnst]['’]/i,
  }),
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: ROMANCE_PHRASE, prepositions, articles: words("el la l' els les") },
  definitionCues: {
    articles: words("el la els les l' un una"),
    copula: 'és|són',
    meaning: 'significa|designa|es defineix com',
    beforeName: "s['’]anomen(?:a|en)|es denomina",
  },
  wordOrder: 'head-initial',
  variants: { emptyPrepositions: words("de d' del") },
  stemmer: 'catalan',
});

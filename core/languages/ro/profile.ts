import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';
import { dictionaryForm, lemmaOf } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

const prepositions = words('de cu din în pentru');

export const ro = defineLanguage({
  code: 'ro',
  negators: words('nu fără'),
  tagger: {
    kind: 'model',
    training: ['rrt-ud-dev', 'rrt-ud-test'],
    test: ['simonero-ud-dev', 'simonero-ud-test'],
    isScarce: true,
    features: ['Case', 'Definite', 'Gender', 'Number'],
    dictionary: 'dictionary-ro',
  },
  inflection,
  conventions: conventions({
    abbreviations: 'alin aprox bd cca dl dna dvs ex ing jud lit pag pct resp sf str',
    numberLabels: 'pt',
    sentenceOpeners: 'Acest Această Acesta Dacă Dar De Din El Ea În La Nu O Pe Pentru Se Un',
    // Clitics come off, but the article of a loan stays: "site-ul".
    proclitic:
      /^(?:(?:în|din|prin)tr-|(?:[cilmnsv]|de|le|ne|[mșşțţ]i)-(?=(?:a[imrușş]?|a[țţ]i|o)(?![\p{L}-])))/iu,
    enclitic: /(?<=^(?:a|ce|că|nu|să)|ndu)-(?:[ilo]|le|ne|se|vă|[mșşțţ]i)$/iu,
  }),
  // Older fonts had only the letters with a cedilla.
  lowerCase: (text) => text.toLowerCase().replaceAll('ş', 'ș').replaceAll('ţ', 'ț'),
  tagGuesses: { adpositions: prepositions },
  grammar: { phrase: ROMANCE_PHRASE, prepositions },
  functionWords:
    words(`de și şi în a la cu pe care din un o este să pentru nu se că sau mai ca al ale sunt fi dacă
    prin`),
  quantifiers: words('alt alta altă alte alți anumit anumite anumită multe mulți propriu proprie'),
  definitionCues: {
    articles: words('un o'),
    copula: 'este|sunt|reprezintă',
    meaning: 'înseamnă|desemnează|se definește ca',
    beforeName: 'se nume(?:[șş]te|sc)',
  },
  wordOrder: 'head-initial',
  termStyle: 'prepositional',
  variants: {
    spellings: [
      [/ş/g, 'ș'],
      [/ţ/g, 'ț'],
    ],
    baseForm: lemmaOf,
    emptyPrepositions: words('de'),
  },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
  stemmer: 'romanian',
  reference: { source: 'wordfreq' },
});

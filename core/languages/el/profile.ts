import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { genitivePhrase, nounClassByCase } from '../families.ts';
import { PARADIGMS } from './analyser.ts';
import { dictionaryForm, lemmaOf, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

/** They link a genitive as a preposition would, and may come and go. */
const GENITIVE_ARTICLES = words('του της των');

export const el = defineLanguage({
  code: 'el',
  signOfProse: /[άέήίόύώ]/,
  negators: words('μη δεν χωρίς'),
  tagger: {
    kind: 'model',
    training: ['gud-ud-train'],
    test: ['gud-ud-test'],
    isScarce: true,
    features: ['Case', 'Gender', 'Number'],
    dictionary: 'dictionary-el',
    paradigms: PARADIGMS,
  },
  inflection,
  conventions: conventions({
    abbreviations: `αγγλ αρ αριθ βλ δηλ δισ δρ εικ εκ εκατ εκδ καθ κεφ κλπ κτλ λεωφ παρ πίν πρβλ σελ σημ σχ
      τηλ χλμ κ`,
    numberLabels: 'σ',
    sentenceOpeners: 'Αν Αυτή Αυτό Για Η Με Ο Οι Όταν Σε Στη Στην Στο Τα Το',
    questionMark: ';',
    proclitic: /^(?:[θμνστ]|[αευ][πφ]|αντ|γι|δι|εξ|κα[θτ]|μετ|παρ)['’΄]/iu,
  }),
  functionWords:
    words(`και το η ο οι τα του της των την τον τις τους να σε με για από που στο στη στην στον είναι θα
    δεν ένα μια αν ή`),
  quantifiers:
    words(`άλλος άλλη άλλο άλλα άλλες άλλων ίδιος ίδια ίδιο πολλά πολλές πολλοί πολλών όλα όλες όλοι
    περισσότερα περισσότερες`),
  grammar: { phrase: genitivePhrase(), nounClass: nounClassByCase, prepositions: GENITIVE_ARTICLES },
  definitionCues: {
    articles: words('ο η το οι τα ένας μια μία ένα'),
    copula: 'είναι',
    meaning: 'σημαίνει|ορίζεται ως',
    beforeName: 'ονομάζ(?:εται|ονται)|λέγεται|καλείται',
  },
  wordOrder: 'genitive-follows',
  termStyle: 'declined',
  variants: {
    spellings: [
      // Capitals are written without accents.
      [/ά/g, 'α'],
      [/έ/g, 'ε'],
      [/ή/g, 'η'],
      [/[ίϊΐ]/g, 'ι'],
      [/ό/g, 'ο'],
      [/[ύϋΰ]/g, 'υ'],
      [/ώ/g, 'ω'],
      [/ς/g, 'σ'],
    ],
    emptyPrepositions: GENITIVE_ARTICLES,
    baseForm: lemmaOf,
    modifierEnding: MODIFIER_ENDING,
  },
  generalWords: GENERAL_WORDS,
  stemmer:
    /(?<=...)(?:(?<=μ)[αά]τ(?:ο[σς]|α|ων)|ε[ιί][σς]|εω[νσς]|ο[υύ][σς]?|ο[ιί]|[ωώ]ν|[αάεέηήοό][σς]?|[ιίυύ])$/,
  reference: { source: 'wordfreq' },
  dictionaryForm,
});

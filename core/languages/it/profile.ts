import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE } from '../families.ts';
import { dictionaryForm, MODIFIER_ENDING } from './dictionary-form.ts';
import { GENERAL_WORDS } from './general-words.ts';

const OF = "di d' del dello della dell' dei degli delle";
const prepositions = words(`${OF} a ad al allo alla all' ai agli alle da dal dalla dai in per`);

export const it = defineLanguage({
  code: 'it',
  negators: words('non senza'),
  tagger: {
    kind: 'model',
    training: ['markit-ud-train', 'markit-ud-dev', 'markit-ud-test', 'pud-ud-test'],
    test: ['parlamint-ud-train', 'parlamint-ud-test'],
    isScarce: true,
    features: ['Gender', 'Number'],
    dictionary: 'dictionary-it',
  },
  isWidespread: true,
  conventions: conventions({
    abbreviations: `approx arch avv cfr cit cod comm dott ecc es geom ing pag pagg prot rif seg segg sez sig
      sigg spett`,
    numberLabels: 'artt n nn num',
    sentenceOpeners: "Con Da Gli I Il In L' La Le Lo Ma Nel Nella Non Per Questa Questo Se Si Un Una",
    proclitic:
      /^(?:[cdlmnstv]|gl|(?:a|co|da|de|ne|su|que)ll|(?:alc|ciasc|ness|qualc)?un|quest|quant|anch|com|cos|dov|mezz|nient|sant|senz|tutt|po)['’]/i,
  }),
  tagGuesses: { adpositions: prepositions },
  functionWords:
    words(`il lo la i gli le di del della dei e in che un una è per con si non al da come più o sono nel
      nella a se l'`),
  grammar: { phrase: ROMANCE_PHRASE, prepositions, articles: words("il lo la l' i gli le") },
  quantifiers:
    words(`altro altra altri altre stesso stessa stessi stesse tale tali tutto tutta tutti tutte medesimo
    medesima proprio propria propri proprie`),
  definitionCues: {
    articles: words("il lo la i gli le l' un uno una un'"),
    copula: 'è|sono',
    meaning: 'significa|è definit[oa] come',
    beforeName: 'si (?:chiama(?:no)?|definisce)|(?:è|sono|viene) (?:dett|chiamat)[oaie]',
  },
  wordOrder: 'head-initial',
  termStyle: 'prepositional',
  variants: {
    modifierEnding: MODIFIER_ENDING,
    emptyPrepositions: words(OF),
    contractions: new Map([
      ..."ad al allo alla all' ai agli alle".split(' ').map((fused) => [fused, 'a'] as const),
      ...'dal dalla dai'.split(' ').map((fused) => [fused, 'da'] as const),
    ]),
  },
  generalWords: GENERAL_WORDS,
  dictionaryForm,
  stemmer: 'italian',
  reference: { source: 'wordfreq' },
});

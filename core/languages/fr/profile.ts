import { conventions } from '../../text/conventions.ts';
import { words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { ROMANCE_PHRASE, WESTERN_PLURALS } from '../families.ts';
import type { DictionaryFormRules } from '../language.ts';
import { GENERAL_WORDS } from './general-words.ts';
import { inflection } from './inflection.ts';

const singularModifier: DictionaryFormRules['modifier'] = ({ form, lemma }, gender) => {
  if (gender === 'Plur' || form === lemma) return form;
  return form.endsWith('x') ? lemma : form.replace(/s$/, '');
};

export const fr = defineLanguage({
  code: 'fr',
  negators: words('non pas sans'),
  inflection,
  isWidespread: true,
  conventions: conventions({
    abbreviations: `apr av avr bd chap coll déc dir éd env ex févr janv juil mlle mme nov oct op réf resp ste suiv
      tél`,
    sentenceOpeners: `Au Ce Cela Ces Cette Dans Elle Elles En Il Ils Je L' L’ La Le Les Mais Nous On Par Pour Si Un
      Une Vous`,
    proclitic: /^(?:[cçdjlmnst]|(?:jus|lors|puis|quoi)?qu)['’]/i,
    enclitic: /(?<!^rendez)(?:-t)?-(?:je|tu|ils?|elles?|on|nous|vous|ce|moi|toi)$/i,
  }),
  tagger: {
    kind: 'model',
    training: ['sequoia-ud-train', 'sequoia-ud-dev', 'gsd-ud-dev'],
    test: ['gsd-ud-test', 'sequoia-ud-test'],
    supplement: ['sequoia-ud-train', 'sequoia-ud-dev'],
  },
  functionWords:
    words(`le la les de des du et en un une est que qui dans pour par sur au aux avec ce cette ces sont pas
      ne se il ou à a on vous plus être l' d' qu' n' s'`),
  quantifiers: words(
    `autre autres même mêmes tel telle tels telles tout toute tous toutes certains certaines`,
  ),
  grammar: {
    phrase: ROMANCE_PHRASE,
    prepositions: words("de d' du des à au aux en par"),
    articles: words("le la l' les"),
  },
  definitionCues: {
    articles: words("le la les l' un une des"),
    copula: 'est|sont',
    meaning: 'désigne(?:nt)?|signifie|(?:est définie?|se définit) comme',
    beforeName: "(?:est|sont) (?:appel|nomm)ée?s?|s['’]appelle(?:nt)?",
  },
  wordOrder: 'head-initial',
  compoundLinks: [],
  variants: {
    spellings: [
      [/œ/g, 'oe'],
      [/î/g, 'i'],
      [/^[éè]/, 'e'],
    ],
    missedEndings: WESTERN_PLURALS,
    emptyPrepositions: words("de d' du des"),
    contractions: new Map(Object.entries({ au: 'à', aux: 'à' })),
  },
  dictionaryForm: {
    modifier: singularModifier,
    plurals: words('données métadonnées frais archives coordonnées droits soins'),
  },
  stemmer: 'french',
  reference: { source: 'language-fr' },
  generalWords: GENERAL_WORDS,
});

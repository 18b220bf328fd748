import { conventions } from '../text/conventions.ts';
import { stopWords } from '../text/stop-words.ts';
import { NO_WORDS, WordList } from '../text/word-list.ts';
import { WESTERN_PLURALS } from './families.ts';
import type { DictionaryFormRules, Language, ShippedTagger, TermGrammar, VariantRules } from './language.ts';

type Stated = Partial<
  Omit<Language, 'code' | 'tagger' | 'grammar' | 'inflection' | 'variants' | 'dictionaryForm'>
> & {
  code: string;
  grammar?: Pick<TermGrammar, 'phrase'> & Partial<TermGrammar>;
  inflection?: Partial<Language['inflection']>;
  variants?: Partial<VariantRules>;
  dictionaryForm?: Partial<DictionaryFormRules>;
};

export type Definition = Stated & { tagger?: ShippedTagger };

/** Adjectives on either side, and a following noun phrase, cover most languages. */
const ANY_PHRASE = /[AG]*N+A{0,2}|[AG]{0,2}N[AG]{1,2}N/;

/** A profile from what a language states, with defaults for the rest. It builds no table. */
export function defineLanguage({
  tagger,
  grammar,
  inflection,
  variants,
  dictionaryForm,
  ...stated
}: Definition): Language {
  return {
    isWidespread: false,
    signOfProse: null,
    shibboleths: null,
    conventions: conventions({}),
    segmentation: null,
    capitalNouns: false,
    lowerCase: (text) => text.toLowerCase(),
    tagger: tagger ?? null,
    tagGuesses: {},
    stopWords: new WordList(() => stopWords(stated.code)),
    functionWords: null,
    neverNouns: NO_WORDS,
    quantifiers: NO_WORDS,
    negators: NO_WORDS,
    grammar: { phrase: ANY_PHRASE, nounClass: null, prepositions: NO_WORDS, articles: NO_WORDS, ...grammar },
    wordOrder: 'head-final',
    termStyle: 'plain',
    compoundLinks: [],
    inflection: {
      sameLetters: [],
      suffixes: null,
      alternations: [],
      bareAlternations: [],
      combiningForms: [],
      derivations: null,
      citationEnding: null,
      ...inflection,
    },
    variants: {
      spellings: [],
      script: (text) => text,
      baseForm: ({ lemma }) => lemma,
      modifierEnding: null,
      missedEndings: WESTERN_PLURALS,
      emptyPrepositions: NO_WORDS,
      invertingPrepositions: NO_WORDS,
      contractions: new Map(),
      ...variants,
    },
    dictionaryForm: {
      head: ({ lemma }) => lemma,
      genderOf: () => undefined,
      modifier: null,
      plurals: NO_WORDS,
      ...dictionaryForm,
    },
    definitionCues: {},
    stemmer: null,
    reference: null,
    generalWords: null,
    ...stated,
  };
}

/** Whether a term's head is its first noun. The default grammar does not find such terms, whatever the word order. */
export function isHeadFirst({ wordOrder, grammar }: Language): boolean {
  return wordOrder === 'head-initial' && grammar.phrase !== ANY_PHRASE;
}

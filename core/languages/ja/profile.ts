import { conventions } from '../../text/conventions.ts';
import { NO_WORDS } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { WESTERN_PLURALS } from '../families.ts';
import { GENERAL_WORDS, isOutsideTerms } from './general-words.ts';
import { inflection } from './inflection.ts';

export const ja = defineLanguage({
  code: 'ja',
  signOfProse: /\p{sc=Hiragana}/u,
  inflection,
  conventions: conventions({}),
  tagger: { kind: 'kuromoji' },
  functionWords: null,
  quantifiers: NO_WORDS,
  grammar: { phrase: /L?[AN]*N/, excludes: isOutsideTerms, quotesLatin: true },
  definitionCues: {
    meaning:
      'とは(?=.*(?:である|です|こと|いう|いいます|指す|指します)。)|は(?=.*(?:のこと(?:である|です)|を意味(?:する|します)|の一種(?:である|です))。)',
    afterName: 'と(?:呼ぶ|呼びます|呼ばれ(?:る|ます)|いう|いいます)(?=。)',
  },
  wordOrder: 'postpositional',
  compoundLinks: [],
  variants: { spellings: [[/(?<=...)ー$/, '']], missedEndings: WESTERN_PLURALS },
  stemmer: null,
  reference: { source: 'wordfreq' },
  generalWords: GENERAL_WORDS,
});

import { conventions } from '../../text/conventions.ts';
import { NO_WORDS, words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { GENERAL_WORDS, isOutsideTerms } from './general-words.ts';
import { inflection } from './inflection.ts';
import { koreanLemma, koreanMorphemes } from './segmentation.ts';

export const ko = defineLanguage({
  code: 'ko',
  signOfProse: /\p{sc=Hangul}{2}/u,
  inflection,
  conventions: conventions({}),
  segmentation: {
    morphemes: koreanMorphemes,
    lemma: koreanLemma,
    enclitic: /(?<=[가-힣]{2}|[A-Z])(?:에서는?|으로|[은는을를의에와])$/,
  },
  tagger: {
    kind: 'model',
    training: ['kaist-ud-dev', 'kaist-ud-test', 'gsd-ud-dev'],
    test: ['gsd-ud-test'],
    isScarce: true,
  },
  functionWords: words('은 는 이 가 을 를 의 에 에서 으로 로 와 과 도 및 또는 수 것 그 등'),
  quantifiers: NO_WORDS,
  grammar: { phrase: /L?N{1,4}/, excludes: isOutsideTerms, quotesLatin: true },
  definitionCues: {
    meaning: '이?란(?= )|[은는](?= .*(?:말한다|의미한다|뜻한다|말합니다|의미합니다)\\.)',
    afterName: '이?라고? (?:한다|합니다|부른다|부릅니다)',
  },
  wordOrder: 'postpositional',
  compoundLinks: [],
  variants: { missedEndings: [] },
  stemmer: null,
  reference: { source: 'wordfreq' },
  generalWords: GENERAL_WORDS,
});

import { conventions } from '../../text/conventions.ts';
import { NO_WORDS, words } from '../../text/word-list.ts';
import { defineLanguage } from '../define.ts';
import { GENERAL_WORDS, isOutsideTerms } from './general-words.ts';
import { simplified } from './script.ts';
import { chineseWords } from './segmentation.ts';

export const zh = defineLanguage({
  code: 'zh',
  signOfProse: /^(?!.*[\p{sc=Hiragana}\p{sc=Hangul}]).*[的了是在这這们們]/u,
  negators: words('不 非 无 未 無 没有 沒有'),
  // `segmentation` divides these runs once it has the word list.
  conventions: conventions({ segment: (run) => [run] }),
  segmentation: { words: chineseWords },
  tagger: { kind: 'model', training: ['gsdsimp-ud-dev'], test: ['gsdsimp-ud-test'], isScarce: true },
  functionWords: words(
    `的 了 是 在 和 与 與 或 有 不 也 就 都 而 及 为 為 对 對 从 從 将 將 把 被 中 等 这 這 该 該 可以 如果`,
  ),
  quantifiers: NO_WORDS,
  // Nothing in its form tells a verb from the noun or modifier that it makes: 引导 "boot", 引导 加载 程序 "boot loader".
  grammar: {
    phrase: /L?[AN]{0,3}N|[ANL]?V{1,2}N{1,2}|[AN]{1,2}V/,
    excludes: isOutsideTerms,
    quotesLatin: true,
  },
  definitionCues: {
    meaning: '是指|指的是|是一[种種类類个個]|定[义義][为為]',
    beforeName: '[称稱](?:之)?[为為作]|叫做',
  },
  wordOrder: 'postpositional',
  compoundLinks: [],
  variants: { script: simplified, missedEndings: [] },
  stemmer: null,
  reference: { source: 'wordfreq', rarest: 1e-7 },
  generalWords: GENERAL_WORDS,
});

// Asahara and Matsumoto (2003), "ipadic version 2.7.0 User's Manual": the tags of ChaSen and MeCab.
import type { Features } from './interset/feature-structure.ts';
import { Tagset } from './tagset.ts';

/** A category says what its parent says, and more. A string is what only IPADIC distinguishes. */
type Category = [meaning: Features | string, subcategories?: Record<string, Category | string>];

const prefixOf = (pos: string): Category => [{ pos, other: 'prefix' }];
const mark = (punctype: string, puncside = ''): Category => [{ pos: 'punc', punctype, puncside }];

const NOUNS: Record<string, Category | string> = {
  一般: [{ nountype: 'com' }],
  固有名詞: [
    { nountype: 'prop' },
    {
      一般: 'misc',
      人名: [{ nametype: 'prs' }, { 一般: 'misc', 姓: [{ nametype: 'sur' }], 名: [{ nametype: 'giv' }] }],
      組織: [{ nametype: 'com' }],
      地域: [{ nametype: 'geo' }, { 一般: 'misc', 国: 'country' }],
    },
  ],
  代名詞: [{ prontype: 'prn' }, { 一般: 'misc', 縮約: 'postpron' }],
  数: [{ pos: 'num' }],
  副詞可能: 'adv',
  サ変接続: 'verb',
  形容動詞語幹: 'adj',
  ナイ形容詞語幹: 'nai_adj',
  引用文字列: 'quote',
  接続詞的: 'suffix-conj',
  動詞非自立的: 'suffix-verb_aux',
  特殊: ['special', { 助動詞語幹: 'special-aux' }],
  非自立: [
    'affix',
    subtypes('affix', { 一般: 'misc', 副詞可能: 'adv', 助動詞語幹: 'aux', 形容動詞語幹: 'adj' }),
  ],
  接尾: [
    'suffix',
    {
      ...subtypes('suffix', { 一般: 'misc', 副詞可能: 'adv', 助動詞語幹: 'aux', 形容動詞語幹: 'adj' }),
      ...subtypes('suffix', { 人名: 'prs', 地域: 'place', サ変接続: 'verb', 特殊: 'special' }),
      助数詞: [{ nountype: 'class' }],
    },
  ],
};

const PARTICLES: Record<string, Category | string> = {
  格助詞: ['case', { 一般: 'case-misc', 引用: 'quote', 連語: 'compound' }],
  接続助詞: 'conj',
  係助詞: 'dependency',
  副助詞: 'adv',
  間投助詞: 'int',
  並立助詞: [{ pos: 'conj', conjtype: 'coor' }],
  終助詞: 'final',
  '副助詞／並立助詞／終助詞': 'adv/conj/final',
  連体化: [{ case: 'gen' }],
  副詞化: 'adverbializer',
  特殊: 'special',
};

const CONJUGATED: Record<string, Category | string> = {
  自立: 'main',
  非自立: [{ verbtype: 'aux', other: 'bound' }],
  接尾: 'suffix',
};

const CATEGORIES: Record<string, Category | string> = {
  名詞: [{ pos: 'noun' }, NOUNS],
  動詞: [{ pos: 'verb' }, CONJUGATED],
  形容詞: [{ pos: 'adj' }, CONJUGATED],
  副詞: [{ pos: 'adv' }, { 一般: 'misc', 助詞類接続: 'conj' }],
  連体詞: [{ pos: 'adj', morphpos: 'noun' }],
  接続詞: [{ pos: 'conj' }],
  助詞: [{ pos: 'adp', adpostype: 'post' }, PARTICLES],
  助動詞: [{ pos: 'verb', verbtype: 'aux' }],
  感動詞: [{ pos: 'int' }],
  記号: [
    { pos: 'sym' },
    {
      一般: 'misc',
      アルファベット: 'alphabet',
      句点: mark('peri'),
      読点: mark('comm'),
      括弧開: mark('brck', 'ini'),
      括弧閉: mark('brck', 'fin'),
      空白: [{ pos: 'punc', other: 'space' }],
    },
  ],
  その他: ['other', { 間投: [{ pos: 'int', other: 'other' }] }],
  接頭詞: [
    'prefix',
    {
      名詞接続: prefixOf('noun'),
      動詞接続: prefixOf('verb'),
      形容詞接続: prefixOf('adj'),
      数接続: prefixOf('num'),
    },
  ],
  フィラー: 'filler',
  非言語音: 'sound',
  語断片: 'fragment',
};

function subtypes(type: string, names: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(names).map(([name, subtype]) => [name, `${type}-${subtype}`]));
}

/** Each path through the hierarchy, with what its categories say together. */
function* paths(
  categories: Record<string, Category | string>,
  prefix = '',
  inherited: Features = {},
): Iterable<[string, Features]> {
  for (const [name, category] of Object.entries(categories)) {
    const [own, subcategories = {}] = typeof category === 'string' ? [category] : category;
    const meaning = { ...inherited, other: '', ...(typeof own === 'string' ? { other: own } : own) };
    yield [prefix + name, meaning];
    yield* paths(subcategories, `${prefix}${name}-`, meaning);
  }
}

const MEANINGS = new Map(paths(CATEGORIES));

export const ipadic = new Tagset({
  name: 'ipadic',
  intersetName: 'ja::ipadic',
  title: 'IPADIC',
  languages: ['ja'],
  // MeCab separates the four levels with commas and fills unused ones with stars.
  decode: (tag) =>
    MEANINGS.get(
      tag
        .split(/[-,]/, 4)
        .filter((level) => level !== '*')
        .join('-'),
    ),
  tags: () => [...MEANINGS.keys()],
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { predicateMorphemes } from '../../../core/languages/ko/predicates.ts';
import { koreanMorphemes } from '../../../core/languages/ko/segmentation.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import { chineseWords } from '../../../core/languages/zh/segmentation.ts';
import { tokenisations } from '../../../core/patterns/phrases.ts';
import { routingHash, variantKeyOf } from '../../../core/terms/variants/keys.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { conventionsOf, wordCostOf } from '../../../formats/tagging/models/segmentation.ts';
import { Corpus, fileOf } from '../../../library/index.ts';

const noun = (form) => ({ form, lemma: form, upos: 'NOUN', tag: '' });

async function termsOf(text, language) {
  const corpus = await Corpus.read([fileOf('text.txt', text)], { language });
  return (await corpus.terms({ top: 'all' })).map(({ term }) => term);
}

describe('Chinese', () => {
  test.each([
    '调整|像素|的|不透明度',
    '調整|像素|的|不透明度',
    '删除|这个|采样点',
    '解释器|读取|配置文件',
    '这个|包|很大',
  ])('divides %s', (words) =>
    expect(chineseWords(words.replaceAll('|', ''), wordCostOf('zh')).join('|')).toBe(words),
  );

  test('has one term for both scripts, and two for two regional words', () => {
    const zh = languageOf('zh');
    const key = (form) => variantKeyOf(zh)([noun(form)]);
    expect(key('壓縮機')).toBe(key('压缩机'));
    expect(routingHash('壓縮機', zh)).toBe(routingHash('压缩机', zh));
    expect(key('軟體')).not.toBe(key('软件'));
  });

  test('tags traditional characters as the simplified ones, and keeps them', async () => {
    const analyser = await loadAnalyser('zh');
    const [[traditional], [simplified]] = ['這個系統需要檢查溫度。', '这个系统需要检查温度。'].map((text) =>
      analyser.analyse(text),
    );
    expect(traditional.map(({ upos }) => upos)).toEqual(simplified.map(({ upos }) => upos));
    expect(traditional.map(({ lemma }) => lemma)).toEqual(['這個', '系統', '需要', '檢查', '溫度', '。']);
  });

  test('divides a query as it does the text', () => {
    expect(tokenisations('检查温度', conventionsOf('zh'))).toContainEqual(['检查', '温度']);
  });
});

describe('Korean', () => {
  test.each([
    '열펌프|가',
    '압축기|에서는',
    '밸브|들을',
    'DNS|를',
    '파일|로',
    '장치|입니다',
    '온도',
    '회로',
    '전문가',
    '디스플레이',
    '도메인',
    '결과',
    '결과|와',
  ])('divides %s', (parts) => {
    const morphemes = koreanMorphemes(noun(parts.replace('|', '')), wordCostOf('ko'));
    expect(morphemes.map(({ form }) => form).join('|')).toBe(parts);
  });

  test.each([
    '점검+하+ㄴ다',
    '설치+되+었+다',
    '강력+하+ㄴ',
    '높+다',
    '많+은',
    '멈추+면',
    '크+ㄴ',
    '있+습니다',
  ])('finds %s', (morphemes) => {
    const form = {
      '점검+하+ㄴ다': '점검한다',
      '설치+되+었+다': '설치됐다',
      '강력+하+ㄴ': '강력한',
      '크+ㄴ': '큰',
    }[morphemes];
    const { stem, endings } = predicateMorphemes(form ?? morphemes.replaceAll('+', ''));
    expect([...stem, ...endings].join('+')).toBe(morphemes);
  });

  test('lists nouns alone', async () => {
    const text =
      '냉각탑은 물을 식힌다. 냉각탑이 멈추면 송풍기를 점검한다. 송풍기가 뜨거우면 냉각탑과 배관을 청소할 수 있다.';
    expect((await termsOf(text, 'ko')).sort()).toEqual(['냉각탑', '물', '배관', '송풍기']);
  });
});

test.each(['zh', 'ko'])('every character of a %s text is in one token, at its offset', async (language) => {
  const analyser = await loadAnalyser(language);
  const texts = fc.string({
    unit: fc.constantFrom(...'壓縮机器的非𠮷㗲·펌프는이가한다들ㄴ aB1.。('),
    maxLength: 40,
  });
  fc.assert(
    fc.property(texts, (text) => {
      const tokens = analyser.analyse(text).flat();
      expect(tokens.map(({ form }) => form).join('')).toBe(text.replaceAll(' ', ''));
      expect(tokens.filter(({ form, start }) => !form || !text.startsWith(form, start))).toEqual([]);
    }),
    { seed: 1 },
  );
});

import { expect, test } from 'vitest';
import { keywordsOf } from '../../../core/weighting/keywords.ts';
import { letterNgrams, unicodeWords } from '../../../core/weighting/segmenters.ts';
import { tf } from '../../../core/weighting/tf-idf.ts';

test('Unicode words leave out punctuation, and split text that has no spaces', () => {
  const segment = unicodeWords({ lowerCase: true, stopWords: ['the'] });
  expect([...segment("The king's 3.5 m, (Café) — 東京の大学")]).toEqual([
    "king's",
    '3.5',
    'm',
    'café',
    '東京',
    'の',
    '大学',
  ]);
});

test('any function is a segmenter, and any string a word', () => {
  const counts = tf('__proto__,constructor,__proto__', (text) => text.split(','));
  expect([...counts]).toEqual([
    ['__proto__', 2],
    ['constructor', 1],
  ]);
});

test('a letter n-gram needs a length', () => {
  expect(() => letterNgrams(0)).toThrow('at least 1');
});

test('keywords come best first, and a word that the collection lacks counts as rarest', () => {
  const counts = new Map([
    ['the', 9],
    ['rotor', 2],
    ['yaw', 2],
    ['hub', 2],
  ]);
  const frequencies = new Map([
    ['the', 10],
    ['rotor', 5],
    ['hub', 5],
  ]);
  const keywords = keywordsOf(counts, { documents: 10, frequencies }, { top: 3 });
  expect(keywords.map(({ word, df }) => [word, df])).toEqual([
    ['yaw', null],
    ['hub', 5],
    ['rotor', 5],
  ]);
});

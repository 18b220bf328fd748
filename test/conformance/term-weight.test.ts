import { describe, expect, test } from 'vitest';
import { inverseDocumentFrequency } from '../../core/df/idf.ts';
import { frequencyKey, isExpired } from '../../core/df/stored-frequencies.ts';
import { letterNgrams, splitBySpace } from '../../core/weighting/segmenters.ts';
import { idf, tf, tfIdf } from '../../core/weighting/tf-idf.ts';

const sixPlaces = (value) => Number(value.toFixed(6));
const plain = (weights) => Object.fromEntries([...weights].map(([word, value]) => [word, sixPlaces(value)]));

describe('Lingua::TermWeight', () => {
  const documents = ['a b b c', 'a c d', 'a e'];
  const bySpace = splitBySpace();

  test('tf', () => {
    expect(plain(tf(documents[0], bySpace))).toEqual({ a: 1, b: 2, c: 1 });
    expect(plain(tf(documents[0], bySpace, { normalize: true }))).toEqual({ a: 0.25, b: 0.5, c: 0.25 });
  });

  test('idf', () => {
    expect(plain(idf(documents, bySpace))).toEqual({
      a: 0,
      c: 0.405465,
      b: 1.098612,
      d: 1.098612,
      e: 1.098612,
    });
  });

  test('idf counts empty documents, and a key of value 0', () => {
    expect(idf([new Map([['a', 0]]), ''], bySpace)).toEqual(new Map([['a', Math.LN2]]));
  });

  test('tf_idf', () => {
    expect(plain(tfIdf(documents, bySpace)[0])).toEqual({ a: 0, b: 2.197225, c: 0.405465 });
    expect(tfIdf(documents, bySpace, { normalize: true }).slice(0, 2).map(plain)).toEqual([
      { a: 0, b: 0.549306, c: 0.101366 },
      { a: 0, c: 0.135155, d: 0.366204 },
    ]);
    expect([tfIdf([], bySpace), tfIdf([''], bySpace)]).toEqual([[], [new Map()]]);
  });

  test('SplitBySpace, without the empty words of the original', () => {
    const segment = splitBySpace({ lowerCase: true, removePunctuation: true, stopWords: ['the'] });
    expect([...segment("The King's men, ... (café) C++ _x_")]).toEqual(["king's", 'men', 'café', 'c', '_x_']);
    expect([...bySpace(' a\u3000b\u00a0c')]).toEqual(['a', 'b', 'c']);
  });

  test.each([
    ['abc de f', ['ab', 'bc', 'de']],
    ['Ab,c', ['Ab', 'b,', ',c']],
    ['𠮷野家', ['𠮷野', '野家']],
    ['a', []],
  ])('LetterNgram of %s', (text, expected) => {
    expect([...letterNgrams(2)(text)]).toEqual(expected);
  });
});

describe('Lingua::JA::WebIDF', () => {
  const N = 25_000_000_000;

  test.each([
    [1, [23.942142, 23.942142, 17.034386, 0, -0.182322, 5.20665]],
    // The original crashes above N.
    [2, [24.635289, 23.536677, 17.033886, -24.635289, -24.635289, 5.201155]],
    [3, [24.635289, 23.536677, 17.033887, 0, -0.182322, 5.20665]],
  ])('IDF of type %i', (type, expected) => {
    const frequencies = [0, 1, 1000, N, 1.2 * N, 137_000_000];
    expect(frequencies.map((df) => sixPlaces(inverseDocumentFrequency(df, N, type)))).toEqual(expected);
  });

  test('a value expires at 365 days exactly', () => {
    const year = 365 * 86_400_000;
    expect([year - 1, year].map((age) => isExpired(new Date(0), new Date(age)))).toEqual([false, true]);
  });

  test('a key keeps its case, and has a space for a run of tabs', () => {
    expect(frequencyKey('Rotor\t\tblade')).toBe('Rotor blade');
  });
});

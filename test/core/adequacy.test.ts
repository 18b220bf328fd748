import { describe, expect, test } from 'vitest';
import { addUsage, adequacyOfUsage, countUsage, emptyUsage } from '../../core/adequacy/from-corpus.ts';
import { adequacyOfLists } from '../../core/adequacy/from-lists.ts';
import { buildMarker, TermMarker } from '../../core/lookup/marker.ts';
import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { loadMorphology } from '../../formats/tagging/models/morphology.ts';
import { sentenceOf } from '../support/sentences.ts';

const morphology = await loadMorphology('en');

function ofCorpus(shards, terms) {
  const marker = new TermMarker(buildMarker(terms));
  const sum = emptyUsage();
  for (const text of shards) {
    const stream = new TokenStreamBuilder().add(1, 0, [sentenceOf(text.split(' '))]).build();
    addUsage(sum, countUsage(stream, marker, morphology));
  }
  return adequacyOfUsage(sum, { size: terms.length, vocabulary: marker.size });
}

describe('from lists', () => {
  const coverage = (words, usefulPart) =>
    adequacyOfLists({ words, terms: usefulPart, usefulPart }).measures.coverage;

  test('a term nested twice is subtracted once, in any order', () => {
    expect(coverage(['a', 'b', 'c'], ['b', 'a b', 'a b c'])).toBe(1);
    expect(coverage(['a', 'b', 'c'], ['a b c', 'b', 'a b'])).toBe(1);
  });

  test('terms are not patterns, and a hyphen is a boundary', () => {
    expect(coverage(['f(x', 'y'], ['f(x', 'f(x y'])).toBe(1);
    expect(coverage(['cell-free', 'cellar'], ['cell', 'cell-free', 'cellar'])).toBe(1);
  });

  test('empty lists give zeros', () => {
    expect(Object.values(adequacyOfLists({ words: [], terms: [], usefulPart: [] }).measures)).toEqual([
      0, 1, 0, 1, 0, 0,
    ]);
  });
});

describe('from a corpus', () => {
  test('overlapping terms cover each word once, and punctuation is no word', () => {
    expect(ofCorpus(['a b c .'], ['a b', 'b c']).measures.coverage).toBe(1);
  });

  test('shards add up to what their whole text gives, and to what its lists give', () => {
    const terms = ['pump', 'heat pump', 'flue'];
    const whole = ofCorpus(['the heat pump is a pump'], terms);
    expect(ofCorpus(['the heat pump', 'is a pump'], terms)).toEqual(whole);
    const words = 'the heat pump is a pump'.split(' ');
    expect(adequacyOfLists({ words, terms, usefulPart: ['heat pump', 'pump', 'pump'] })).toEqual(whole);
  });

  test('no match gives zeros', () => {
    expect(Object.values(ofCorpus(['a b'], ['c']).measures)).toEqual([0, 1, 0, 1, 0, 0]);
  });
});

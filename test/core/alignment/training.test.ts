import { describe, expect, test } from 'vitest';
import { bitextOf } from '../../../core/alignment/bitext.ts';
import { CountSum, partitionCounts } from '../../../core/alignment/count-table.ts';
import { DictionaryBuilder, translationCounts } from '../../../core/alignment/dictionary.ts';
import { CountSelection, featuresOf } from '../../../core/alignment/features.ts';
import { findLinks, formatLinks } from '../../../core/alignment/links.ts';
import { prepareShard } from '../../../core/alignment/shard.ts';
import { trainFromNothing, trainOneRound } from '../../../core/alignment/training.ts';
import { inventedPairs } from '../../support/parallel-text.ts';

const shardOf = (pairs) => prepareShard(bitextOf(pairs.map(({ source, target }) => [source, target])));
const split = (line) => line.split('|').map((side) => side.split(' ').filter(Boolean));

function select(shard, tables) {
  const selection = new CountSelection(shard.features);
  for (const table of tables) selection.add(table);
  return selection.counts();
}

function linkLines(shard, tables = [trainFromNothing(shard)]) {
  return formatLinks(findLinks(shard, select(shard, tables)))
    .split('\n')
    .slice(0, -1);
}

const alignLines = (lines) => linkLines(prepareShard(bitextOf(lines.map(split))));

test('reordered words are linked, with no help from their spelling', () => {
  const pairs = inventedPairs(150);
  expect(linkLines(shardOf(pairs))).toEqual(pairs.map(({ links }) => links));
});

test('shards that are counted apart and merged, in any partitions, link as one would', () => {
  const parts = [1, 2, 3].map((seed) => inventedPairs(60, seed));
  const shards = parts.map(shardOf);
  const seed = [trainFromNothing(shardOf(parts.flat().filter((_, i) => i % 3 === 0)))];
  for (const partitions of [1, 4]) {
    const sums = Array.from({ length: partitions }, () => new CountSum());
    for (const shard of shards) {
      const tables = partitionCounts(trainOneRound(shard, select(shard, seed)), partitions);
      for (const [partition, table] of tables.entries()) sums[partition].add(table);
    }
    const merged = sums.map((sum) => sum.total());
    expect(shards.flatMap((shard) => linkLines(shard, merged))).toEqual(
      parts.flat().map(({ links }) => links),
    );
  }
});

test.each([
  ['one script', 'nuclear physics|física nuclear'],
  ['two scripts', 'doctor Ivanov|Иванов доктор'],
])('cognates are linked at first sight in %s', (_, line) => {
  expect(alignLines([line])).toEqual(['0-1 1-0']);
});

test.each([
  ['puutarhassa', 'puutarhoissa', [false, true, true]],
  ['élève', 'elevation', [false, false, true]],
  ['학교에서', '학교를', [false, true, true]],
  ['电脑', '电话', [false, false, true]],
])('%s and %s share counts by word, stem and root: %j', (first, second, shared) => {
  const [levels] = featuresOf(bitextOf([[[first, second], []]])).ofWord;
  expect(levels.map(([a, b]) => a === b)).toEqual(shared);
});

test('empty pairs keep their lines, and property names are words', () => {
  expect(alignLines(['|', '__proto__ constructor|__proto__ constructor', 'a|', '|'])).toEqual([
    '',
    '0-0 1-1',
    '',
    '',
  ]);
});

describe('dictionaries', () => {
  const bitext = bitextOf(['The cat|o gato', 'cat|felino doméstico', 'the cat|gato'].map(split));
  const links = {
    starts: Uint32Array.of(0, 2, 4, 5),
    sources: Uint16Array.of(0, 1, 0, 0, 1),
    targets: Uint16Array.of(0, 1, 0, 1, 0),
    strengths: Float32Array.of(1, 1, 0.75, 0.25, 1),
  };
  function dictionary(side, partitions) {
    const entries = translationCounts(bitext, links, side, partitions).flatMap((part) => {
      const builder = new DictionaryBuilder();
      builder.add(part);
      builder.add(part);
      return [...builder.build()];
    });
    return Object.fromEntries(
      entries.map(([word, { count, translations }]) => [word, [count, Object.fromEntries(translations)]]),
    );
  }

  test.each([1, 3])('each token shares one count among its links, in %i partitions', (partitions) => {
    expect(dictionary(0, partitions)).toEqual({
      the: [4, { o: 0.5, '(none)': 0.5 }],
      cat: [6, { gato: 2 / 3, felino: 0.25, doméstico: 0.25 / 3 }],
      '(none)': [0, {}],
    });
  });

  test('the empty word lists what comes from nothing', () => {
    expect(dictionary(1, 1)).toMatchObject({ '(none)': [0, { the: 1 }], gato: [4, { cat: 1 }] });
  });
});

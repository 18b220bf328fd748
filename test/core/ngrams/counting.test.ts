import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countNgrams } from '../../../core/ngrams/count.ts';
import { Recount, updateNgrams } from '../../../core/ngrams/recount.ts';
import { ngramPartition, shuffleNgrams } from '../../../core/ngrams/shuffle.ts';
import { countsIn, overlaid } from '../../../core/ngrams/table.ts';
import { compareText } from '../../../core/text/compare.ts';
import { TokenStreamBuilder } from '../../../core/text/token-stream.ts';
import { sentenceOf } from '../../support/sentences.ts';

function streamOf(texts) {
  const builder = new TokenStreamBuilder();
  for (const [id, sentences] of texts.entries())
    builder.add(
      id,
      0,
      sentences.map((forms) => sentenceOf(forms)),
    );
  return builder.build();
}

/** The tables of each partition. */
function count(shards, maxN, minCount, partitions) {
  const parts = shards.map(({ texts, splitText }) =>
    shuffleNgrams(streamOf(texts), splitText, maxN, partitions),
  );
  return Array.from({ length: partitions }, (_, partition) =>
    countNgrams(
      parts.map((each) => each[partition]),
      maxN,
      minCount,
    ),
  );
}

const rowsOf = (tables) => tables.flatMap(countsIn).map(Object.values);
const sorted = (rows) => rows.toSorted(([a], [b]) => compareText(a, b));

function countByHand(texts, maxN, minCount) {
  const places = new Map();
  texts.forEach((sentences, text) => {
    for (const words of sentences) {
      for (let from = 0; from < words.length; from++) {
        for (let to = from + 1; to <= Math.min(words.length, from + maxN); to++) {
          const ngram = words.slice(from, to).join(' ').toLowerCase();
          places.set(ngram, [...(places.get(ngram) ?? []), text]);
        }
      }
    }
  });
  return [...places]
    .filter(([ngram, found]) => !ngram.includes(' ') || found.length >= minCount)
    .map(([ngram, found]) => [ngram, found.length, new Set(found).size]);
}

test("n-grams include a sentence's last word, and never cross its end", () => {
  const texts = [
    [
      ['Wind', 'farm'],
      ['wind', 'farm', 'noise'],
    ],
    [['wind']],
  ];
  expect(rowsOf(count([{ texts, splitText: null }], 3, 2, 1)[0])).toEqual([
    ['farm', 2, 1],
    ['noise', 1, 1],
    ['wind', 3, 2],
    ['wind farm', 2, 1],
  ]);
});

const word = fc.constantFrom('a', 'A', 'ab', 'b', '!', '__proto__', '𠮷', 'ﬁ');
const text = fc.array(fc.array(word, { minLength: 1, maxLength: 12 }), { minLength: 1, maxLength: 12 });
const group = fc.record({ texts: fc.array(text, { minLength: 1, maxLength: 3 }), split: fc.boolean() });
const small = (max) => fc.integer({ min: 1, max });

const shardsOf = ({ texts, split }, g) =>
  split
    ? texts.flatMap((sentences, t) => sentences.map((one) => ({ texts: [[one]], splitText: `${g}.${t}` })))
    : [{ texts, splitText: null }];

test('any cut into shards and partitions counts as a naive count does', () => {
  const property = fc.property(
    fc.array(group, { maxLength: 4 }),
    small(8),
    small(3),
    small(5),
    (groups, maxN, minCount, partitions) => {
      const shards = groups.flatMap(shardsOf);
      const counted = count(shards, maxN, minCount, partitions);
      expect(sorted(counted.flatMap(rowsOf))).toEqual(
        sorted(
          countByHand(
            groups.flatMap(({ texts }) => texts),
            maxN,
            minCount,
          ),
        ),
      );
      counted.forEach((tables, partition) => {
        for (const table of tables) {
          const ngrams = countsIn(table).map(({ ngram }) => ngram);
          expect(ngrams).toEqual(ngrams.toSorted(compareText));
          expect(
            ngrams.filter((ngram) => ngramPartition(ngram.split(' '), partitions) !== partition),
          ).toEqual([]);
        }
      });
    },
  );
  fc.assert(property, { seed: 11, numRuns: 150 });
});

test('recounting the n-grams of added text gives what a fresh count does', () => {
  const groups = fc.array(group, { minLength: 2, maxLength: 4 });
  const property = fc.property(groups, small(8), small(3), small(5), (all, maxN, minCount, partitions) => {
    const batches = all.map(shardsOf);
    const added = batches.at(-1).map(({ texts }) => streamOf(texts));
    const parts = batches.map((shards) => {
      const recount = new Recount(added, maxN);
      for (const { texts, splitText } of shards) recount.count(streamOf(texts), splitText);
      return recount.counts(partitions);
    });
    const spellings = new Recount(added, maxN).spellings(partitions);
    const updated = count(batches.slice(0, -1).flat(), maxN, minCount, partitions).map((base, i) => {
      const own = parts.map((part) => part[i]);
      const changes = updateNgrams(
        base.map(() => []),
        spellings[i],
        own,
        minCount,
      );
      return updateNgrams(
        base.map((table, n) => overlaid([table, changes[n]].map(countsIn))),
        '',
        [],
        minCount,
      );
    });
    expect(updated).toEqual(count(batches.flat(), maxN, minCount, partitions));
  });
  fc.assert(property, { seed: 12, numRuns: 100 });
});

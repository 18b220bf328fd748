import { expect, test } from 'vitest';
import { adequacyOfLists } from '../../core/adequacy/from-lists.ts';

const system = 'he has fixed the operating system';
const cells = 'the cell wall protects the cell and the spore coat protects the spore';

test.each([
  [
    'A',
    system,
    'system;operating system',
    'system;operating system',
    [1, 0, 0.333333, 0.666667, 0.333333, 1.5],
  ],
  ['B', system, 'system;operating system', 'system;operating;system', [1, 0, 0.333333, 0.666667, 0.5, 1.5]],
  [
    'C',
    cells,
    'cell wall;spore coat;gene;protein;gene',
    'cell wall;spore coat',
    [0.5, 0.5, 0.571429, 0.428571, 0.307692, 0.538462],
  ],
  [
    'D',
    cells,
    'cell;cell wall;spore;spore coat;gene',
    'cell;cell;cell wall;spore;spore;spore coat',
    [0.8, 0.2, 0.571429, 0.428571, 0.461538, 1.076923],
  ],
])("example %s gives the original's measures", (_, words, terms, found, expected) => {
  const { measures } = adequacyOfLists({
    words: words.split(' '),
    terms: terms.split(';'),
    usefulPart: found.split(';'),
  });
  expect(Object.values(measures)).toEqual(expected.map((value) => expect.closeTo(value, 5)));
});

test("example A gives the original's list statistics", () => {
  const terms = ['system', 'operating system'];
  const decomposedUsefulPart = ['system', 'operating', 'system'];
  expect(
    adequacyOfLists({ words: system.split(' '), terms, usefulPart: terms, decomposedUsefulPart }).statistics,
  ).toEqual({
    words: { size: 6, vocabulary: 6, averageFrequency: 1 },
    terms: { size: 2, vocabulary: 2, averageFrequency: 1 },
    usefulPart: { size: 2, vocabulary: 2, averageFrequency: 0.5, frequencyLength: 2 },
    decomposedUsefulPart: { size: 3, vocabulary: 2, averageFrequency: 1.5 },
  });
});

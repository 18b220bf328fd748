import { expect, test } from 'vitest';
import { SubstituteFinder } from '../../../core/checking/substitutes.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import { inventedPairs } from '../../support/parallel-text.ts';

test('what stands for a term is learned from the other pairs, where neither spelling nor order shows it', () => {
  const pairs = inventedPairs(150);
  const texts = pairs.map(({ source, target }) => [source.join(' '), target.join(' ')]);
  const finder = new SubstituteFinder(texts.slice(0, 10), texts.slice(10), languageOf('fr'));
  const found = pairs.slice(0, 10).map(({ source }, i) => {
    const term = { start: 0, end: source[0].length };
    const extent = finder.find({ texts: texts[i], term, expected: 'x', explained: [], unexplained: [] });
    return extent && texts[i][1].slice(extent.start, extent.end);
  });
  expect(found).toEqual(pairs.slice(0, 10).map(({ target }) => target[1]));
});

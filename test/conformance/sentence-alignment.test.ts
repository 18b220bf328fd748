import { expect, test } from 'vitest';
import { alignedLinks, goldTexts, SENTENCE_SETS, strictF1 } from '../../bench/support/sentence-gold.ts';
import { alignDocuments } from '../../library/index.ts';
import { sharedData } from '../support/shared-data.ts';

/** Half a point under each figure of docs/quality.md, or the set's target if that is higher. */
const FLOORS = { 'de-fr-alpine': 90.3, 'en-is-parice': 95, 'zh-en-political': 96.3 };

test.each(SENTENCE_SETS)('strict F1 on $name keeps its floor', async (set) => {
  const texts = goldTexts(sharedData(), set);
  const gold = texts.map((text) => text.gold);
  expect(strictF1(await alignedLinks(texts, set.languages), gold)).toBeGreaterThanOrEqual(FLOORS[set.name]);
});

test.each([
  ['n_1', 'n_3'],
  ['s_1', 's_2'],
  ['t_1', 't_2'],
])('%s is not translated by %s, a text of the same kind', async (first, second) => {
  const paths = [`${first}.en`, `${second}.is`].map((name) => sharedData('sentences', 'en-is-parice', name));
  await expect(alignDocuments(...paths, { sentences: true })).rejects.toThrow('is not a translation of');
});

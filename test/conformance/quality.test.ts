import { expect, test } from 'vitest';
import { GOLD_MEMORIES, scoreGlossary } from '../../bench/support/glossary-gold.ts';
import { GOLD_TEXTS } from '../../bench/support/term-gold.ts';
import { expectTermFloors, PAIR_FLOORS } from '../support/quality-floors.ts';

test.each(Object.keys(GOLD_TEXTS))('the terms of %s reach their floors', expectTermFloors);

test.each(Object.keys(GOLD_MEMORIES))('the glossary of %s reaches its floors', async (name) => {
  const { f1, precision } = await scoreGlossary(await GOLD_MEMORIES[name]());
  expect.soft(f1, 'F1').toBeGreaterThanOrEqual(PAIR_FLOORS[name][0]);
  expect.soft(precision, 'precision').toBeGreaterThanOrEqual(PAIR_FLOORS[name][1]);
});

import { expect } from 'vitest';
import { GOLD_TEXTS, scoreTerms } from '../../bench/support/term-gold.ts';

// Each floor is at most half a point under the figure in docs/quality.md. Raise it with the figure, and never lower it.

/**
 * F1 at the cut-off, and the precision of the first 100. Against a partial gold list F1 can rise as terms are lost,
 * so there a third floor holds recall.
 */
export const TERM_FLOORS = {
  'en corp': [49.1, 82.5],
  'en equi': [58.4, 96.5],
  'en wind': [52.9, 90.5],
  'fr corp': [45.5, 86.5],
  'fr equi': [53.8, 91.5],
  'fr wind': [44.7, 80.5],
  'nl corp': [51.1, 86.5],
  'nl equi': [63.3, 99.5],
  'nl wind': [48.3, 88.5],
  'en GENIA': [52.6, 80.5],
  'it waste': [28.2, 66.5],
  'sl biomechanics': [52.4, 84.5],
  'sl chemistry': [53.5, 94.5],
  'pt TICO-19': [7.5, 19.5, 62.2],
  'de SAP': [13.4, 12.5, 41.0],
  'es winemaking': [82.3, 83.5],
  'en heat pumps': [78.2, 84.5],
};

/** F1 and precision. */
export const PAIR_FLOORS = {
  'en-fr TICO-19': [80.1, 93.4],
  'en-pt TICO-19': [77.6, 88.0],
  'en-de SAP': [39.7, 84.8],
};

export async function expectTermFloors(name) {
  const { f1, first100, recall } = await scoreTerms(await GOLD_TEXTS[name]());
  const figures = Object.entries({ f1, first100, recall });
  for (const [i, floor] of TERM_FLOORS[name].entries())
    expect.soft(figures[i][1], figures[i][0]).toBeGreaterThanOrEqual(floor);
}

import { expect } from 'vitest';
import { GOLD_TEXTS, scoreTerms } from '../../bench/support/term-gold.ts';

// Each floor is half a point under the figure in docs/quality.md. Raise it with the figure, and never lower it.

/**
 * F1 at the cut-off, and the precision of the first 100. Against a partial gold list F1 can rise as terms are lost,
 * so there a third floor holds recall.
 */
export const TERM_FLOORS = {
  'en corp': [47.9, 82.5],
  'en equi': [58.4, 95.5],
  'en wind': [52.6, 90.5],
  'fr corp': [45.3, 84.5],
  'fr equi': [53.0, 91.5],
  'fr wind': [41.9, 77.5],
  'nl corp': [51.1, 86.5],
  'nl equi': [62.7, 99.5],
  'nl wind': [48.0, 86.5],
  'en GENIA': [50.0, 79.5],
  'it waste': [28.2, 66.5],
  'sl biomechanics': [52.4, 84.5],
  'sl chemistry': [53.5, 94.5],
  'pt TICO-19': [7.1, 19.5, 61.8],
  'de SAP': [13.1, 12.5, 39.2],
  'es winemaking': [78.6, 81.5],
  'en heat pumps': [76.0, 78.5],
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

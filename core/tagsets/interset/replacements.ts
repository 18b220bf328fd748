import { type EnumeratedFeature, FEATURES } from './features.ts';

/** What may stand in for a value that a tagset does not permit, best first. */
export function replacementsFor(feature: EnumeratedFeature, value: string): string[] {
  const { preferred, fallbackOrder } = FEATURES[feature];
  if (value === '') return [...fallbackOrder];
  const ranked = [value];
  const append = (values: readonly string[]) => ranked.push(...values.filter((one) => !ranked.includes(one)));
  // Follow the chain of preferences from the last entry until it adds nothing.
  for (let length = 0; length < ranked.length; ) {
    length = ranked.length;
    append(preferred.get(ranked[length - 1]) ?? []);
  }
  append(['', ...fallbackOrder]);
  return ranked.slice(1);
}

/**
 * How well `offered` values stand in for `wanted` ones, from 0 to 1. Each wanted value takes its best-ranked
 * free partner for 1/rank, and recall weighs twice as much as precision.
 */
export function similarity(
  feature: EnumeratedFeature,
  wanted: readonly string[],
  offered: readonly string[],
): number {
  const menus = new Set(wanted.map((value) => [value, ...replacementsFor(feature, value)]));
  const free = new Set(offered);
  let sum = 0;
  for (let rank = 1; rank <= FEATURES[feature].values.length + 1; rank++) {
    for (const menu of menus) {
      if (!free.delete(menu[rank - 1])) continue;
      menus.delete(menu);
      sum += 1 / rank;
    }
  }
  return ((2 * sum) / wanted.length + sum / offered.length) / 3;
}

import { hashPair } from '../../hash.ts';

/** The same numbers from 0 to 1 each time. */
export function randomNumbers(): () => number {
  let drawn = 0;
  return () => hashPair(1, drawn++) / 2 ** 32;
}

export function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  const drawn = items.map((item) => ({ item, order: random() }));
  return drawn.sort((a, b) => a.order - b.order).map(({ item }) => item);
}

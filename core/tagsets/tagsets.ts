import { UsageError } from '../errors.ts';
import { cgn } from './cgn.ts';
import { eagles } from './eagles.ts';
import { ipadic } from './ipadic.ts';
import { pdt } from './pdt.ts';
import { penn, treeTaggerEnglish } from './penn.ts';
import { stts } from './stts.ts';
import type { Tagset } from './tagset.ts';
import { treeTaggerFrench } from './treetagger-french.ts';
import { ud } from './ud.ts';

export const TAGSETS: readonly Tagset[] = [
  ud,
  penn,
  treeTaggerEnglish,
  treeTaggerFrench,
  stts,
  cgn,
  pdt,
  eagles,
  ipadic,
];

const ALIASES = new Map([
  ['upos', ud],
  ['universal', ud],
  ['mul::upos', ud],
  ['ptb', penn],
  ['freeling', eagles],
]);

/** By its own name (`penn`) or Interset's (`en::penn`, `en-penn`). */
export function tagsetNamed(given: string): Tagset {
  const name = given.toLowerCase();
  const intersetName = name.replace('-', '::');
  const tagset =
    TAGSETS.find((one) => one.name === name || one.intersetName === intersetName) ??
    ALIASES.get(intersetName);
  if (tagset) return tagset;
  throw new UsageError(`unknown tagset "${given}"; choose from ${TAGSETS.map((one) => one.name).join(', ')}`);
}

/** The tagset that knows the largest share of a sample of running tags, if that is more than half. */
export function detectTagset(tags: Iterable<string>, language?: string): Tagset | undefined {
  const counts = new Map<string, number>();
  for (const tag of tags) if (tag !== '') counts.set(tag, (counts.get(tag) ?? 0) + 1);
  const count = (accepts: (tag: string) => boolean) =>
    [...counts].reduce((sum, [tag, times]) => sum + (accepts(tag) ? times : 0), 0);

  const knowing = best(TAGSETS, (tagset) => count((tag) => tagset.knows(tag)));
  if (count((tag) => knowing[0].knows(tag)) * 2 <= count(() => true)) return undefined;
  const forLanguage = best(knowing, ({ languages }) => Number(languages.includes(language ?? '')));
  // Variants of one tagset read each other's tags, but list only their own.
  return best(forLanguage, (tagset) => {
    const listed = new Set(tagset.tags());
    return count((tag) => listed.has(tag));
  })[0];
}

function best(tagsets: readonly Tagset[], score: (tagset: Tagset) => number): readonly Tagset[] {
  if (tagsets.length === 1) return tagsets;
  const scores = tagsets.map(score);
  return tagsets.filter((_, i) => scores[i] === Math.max(...scores));
}

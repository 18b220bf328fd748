import { type Block, hasBothSides, sizeOf } from './link.ts';
import type { WeighedLink } from './search.ts';

// Some path leads through any two texts. Between unrelated ones its links are unsure, and their words say nothing.

/** With fewer sentences, words may well say nothing of a true translation. */
const FEW_SENTENCES = 8;
/** Shares of the shorter text. */
const ENOUGH = { sureIfFew: 0.5, sure: 0.85, sureAndSupported: 1.23, steady: 0.2 };
/** A stretch is steady if so many of its links are sure and supported, which chance does not bring about. */
const STRETCH = { links: 12, good: 10 };

const isSupported = ({ support }: WeighedLink): boolean => support > 1;

function linksInSteadyStretches(links: WeighedLink[]): number {
  const isGood = (link: WeighedLink): boolean => isSupported(link) && link.confidence >= 0.9;
  let count = 0;
  for (let from = 0; from < links.length; from += STRETCH.links) {
    const good = links.slice(from, from + STRETCH.links).filter(isGood).length;
    if (good >= STRETCH.good) count += STRETCH.links;
  }
  return count;
}

/** Whether most of the shorter text has its translation in the other, or a good part of it beyond doubt. */
export function isTranslation(links: WeighedLink[], block: Block): boolean {
  const sentences = Math.min(sizeOf(block, 0), sizeOf(block, 1));
  const pairs = links.filter(hasBothSides);
  const sure = pairs.reduce((sum, link) => sum + link.confidence, 0) / sentences;
  // A few sentences find something to fit anywhere in a long text.
  const areAlike = sizeOf(block, 0) + sizeOf(block, 1) <= 4 * sentences + 2;
  if (sentences < FEW_SENTENCES) return areAlike && sure >= ENOUGH.sureIfFew;
  return (
    sure >= ENOUGH.sure ||
    sure + pairs.filter(isSupported).length / sentences >= ENOUGH.sureAndSupported ||
    linksInSteadyStretches(links) / sentences >= ENOUGH.steady
  );
}

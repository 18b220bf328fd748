import { type Rendering, shareOf, sumOf } from './rendering.ts';
import { groupVariants, isPartOf } from './variants.ts';

/** What happens in this share of occurrences is the rule, not chance. */
export const AS_A_RULE = 0.7;

const isRule = (count: number, among: number): boolean => count >= 2 && count >= AS_A_RULE * among;

/** An aligner links such a word by mistake as often as not, so a smaller share will do if it is seen more often. */
const WIDENING = { share: 0.45, frequency: 3 };
/** A translation that is seldom seen outside longer terms is theirs: "Ebenenmaske" is not "layer". */
const LEAST_SHARE_ALONE = 0.2;
const LEAST_SHARE_OF_SHORT = 0.25;

export const isKeyword = (variants: Rendering[]): boolean => shareOf(variants, 'asKeyword') >= AS_A_RULE;

/** A word that is unlinked beside a translation as a rule belongs to it. */
function widenWhereRule(renderings: Rendering[]): Rendering[] {
  let narrow = groupVariants(renderings.filter(({ widens }) => widens === ''));
  const widened: Rendering[] = [];
  for (const wider of groupVariants(renderings.filter(({ widens }) => widens !== ''))) {
    const replaced = narrow.filter((variants) =>
      variants.some(({ key }) => wider.some(({ widens }) => widens === key)),
    );
    const [count, among] = [wider, replaced.flat()].map((variants) => sumOf(variants, 'frequency'));
    const isUsual =
      count >= Math.max(WIDENING.frequency, WIDENING.share * among) && shareOf(wider, 'alone') >= 0.5;
    if (among === 0 || !(isRule(count, among) || isUsual)) continue;
    narrow = narrow.filter((variants) => !replaced.includes(variants));
    widened.push(...wider);
  }
  return [...narrow.flat(), ...widened];
}

/**
 * One term's translations, each a group of variants, with the doubts about their extent settled. One that seems
 * short stands if it is the rule, or common and no part of another; one that seems long stands unless it seems so as a rule.
 */
export function settleTranslations(renderings: Rendering[], term: string): Rendering[][] {
  const kept = widenWhereRule(renderings);
  const paired = sumOf(kept, 'frequency');
  const groups = groupVariants(kept);
  const isFragment = (variants: Rendering[]): boolean =>
    shareOf(variants, 'mayBeShort') === 1 &&
    !isRule(sumOf(variants, 'frequency'), paired) &&
    (sumOf(variants, 'frequency') < Math.max(2, LEAST_SHARE_OF_SHORT * paired) ||
      groups.some((other) => other !== variants && isPartOf(variants[0], other[0])));
  const whole = groups.filter(
    (variants) => shareOf(variants, 'mayBeLong') < AS_A_RULE && !isFragment(variants),
  );
  const isOwn = (variants: Rendering[]): boolean => shareOf(variants, 'alone') >= LEAST_SHARE_ALONE;
  const own = whole.some((variants) => isOwn(variants) && sumOf(variants, 'alone') >= 2)
    ? whole.filter(
        (variants, i) =>
          isOwn(variants) ||
          (i === 0 && !whole.slice(1).some((other) => isOwn(other) && isPartOf(other[0], variants[0]))),
      )
    : whole;
  // A common word that the memory translates is copied only where it is a keyword or part of a name.
  const [copied, translated] = [
    own.find(isKeyword) ?? [],
    own.find((variants) => !isKeyword(variants)) ?? [],
  ];
  const isTranslated = sumOf(translated, 'frequency') >= Math.max(2, sumOf(copied, 'frequency') / 3);
  return isTranslated && term === term.toLowerCase() ? own.filter((variants) => !isKeyword(variants)) : own;
}

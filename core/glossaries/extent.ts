import { type Rendering, sumOf } from './rendering.ts';
import { groupVariants } from './variants.ts';

/** What happens in this share of occurrences is the rule, not chance. */
const AS_A_RULE = 0.7;

const isRule = (count: number, among: number): boolean => count >= 2 && count >= AS_A_RULE * among;

/** A word that is unlinked beside a translation as a rule belongs to it. */
function widenWhereRule(renderings: Rendering[]): Rendering[] {
  let kept = renderings.filter(({ widens }) => widens === '');
  for (const wider of groupVariants(renderings.filter(({ widens }) => widens !== ''))) {
    const isWidened = ({ key, widens }: Rendering): boolean =>
      widens === '' && wider.some((other) => other.widens === key);
    const narrow = kept.filter(isWidened);
    if (narrow.length > 0 && isRule(sumOf(wider, 'frequency'), sumOf(narrow, 'frequency')))
      kept = [...kept.filter((rendering) => !isWidened(rendering)), ...wider];
  }
  return kept;
}

/**
 * One term's translations, each a group of variants, with the doubts about their extent settled. One that seems
 * short stands only if it is the rule; one that seems long stands unless it seems so as a rule.
 */
export function settleTranslations(renderings: Rendering[]): Rendering[][] {
  const kept = widenWhereRule(renderings);
  const paired = sumOf(kept, 'frequency');
  return groupVariants(kept).filter((variants) => {
    const frequency = sumOf(variants, 'frequency');
    if (sumOf(variants, 'mayBeLong') >= AS_A_RULE * frequency) return false;
    return sumOf(variants, 'mayBeShort') < frequency || isRule(frequency, paired);
  });
}

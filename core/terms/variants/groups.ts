import { compareText } from '../../text/compare.ts';
import type { Candidate } from '../candidate.ts';

/** Maps each candidate to the key of its row: its variant key, or that of the phrase that it abbreviates. */
export function rowKeys(candidates: readonly Candidate[]): (candidate: Candidate) => string {
  const expansions = new Map<string, Candidate>();
  for (const candidate of candidates) {
    if (!candidate.acronym) continue;
    const rival = expansions.get(candidate.acronym);
    if (
      !rival ||
      (rival.traits.abbreviated - candidate.traits.abbreviated ||
        rival.frequency - candidate.frequency ||
        compareText(candidate.form, rival.form)) < 0
    ) {
      expansions.set(candidate.acronym, candidate);
    }
  }
  const redirects = new Map<string, Candidate>();
  for (const { form, variantKey, reading } of candidates) {
    const expansion = expansions.get(form);
    // "AIDS" abbreviates something; "aids" does not.
    if (!expansion || !/^[^\t]*\p{Lu}/u.test(reading)) continue;
    const rival = redirects.get(variantKey);
    if (!rival || compareText(expansion.form, rival.form) < 0) redirects.set(variantKey, expansion);
  }
  return ({ variantKey }) => redirects.get(variantKey)?.variantKey ?? variantKey;
}

/** How many texts hold any of the variants. Past the length of their lists, it is a lower bound. */
export function documentsOf(variants: readonly Candidate[]): number {
  if (variants.length === 1) return variants[0].documents;
  if (variants.every(({ texts }) => texts.length > 0))
    return new Set(variants.flatMap(({ texts }) => texts)).size;
  const sum = variants.reduce((total, { documents }) => total + documents, 0);
  return Math.min(sum, Math.max(...variants.map(({ groupDocuments }) => groupDocuments)));
}

import type { Evidence } from '../core/weighting/features/evidence.ts';
import { rankEvidence } from '../core/weighting/survey.ts';

/**
 * A gold list plays the reviewer, who judges the best rows not yet judged, and accepts a row if any of its variants
 * is on the list. Returns how many rows were accepted.
 */
export function termsFoundInReview(
  evidence: Evidence,
  goldTerms: readonly string[],
  plan: { decisions: number; rerankEvery: number },
): number {
  const gold = new Set(goldTerms);
  const decisions = { accepted: [] as string[], rejected: [] as string[] };
  const judged = new Set<string>();
  let found = 0;
  for (let made = 0; made < plan.decisions; made += plan.rerankEvery) {
    const { terms } = rankEvidence(evidence, {
      ranker: 'decisions',
      decisions,
      keep: made + plan.rerankEvery,
    });
    for (const { key, variants } of terms.filter(({ key }) => !judged.has(key)).slice(0, plan.rerankEvery)) {
      const forms = variants.map(({ form }) => form);
      const isTerm = forms.some((form) => gold.has(form));
      decisions[isTerm ? 'accepted' : 'rejected'].push(...forms);
      judged.add(key);
      if (isTerm) found++;
    }
  }
  return found;
}

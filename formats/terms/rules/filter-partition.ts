import type { Candidate } from '../../../core/terms/candidate.ts';
import { lemmasOf, type PassedGroup } from '../../../core/terms/candidates/filter.ts';
import type { RuleField, RuleSet } from '../../../core/terms/rules/rule.ts';
import { type FilterSummary, summariseRejections } from '../../../core/terms/rules/summary.ts';
import { applyRules } from './apply.ts';
import { formatRejections } from './log.ts';

/** A word without a tag of its own gives its part of speech. */
function fieldOf(candidate: Candidate, field: RuleField): string {
  if (field === 'FORM') return candidate.text;
  if (field === 'NUMBER_OCCURRENCES') return String(candidate.frequency);
  return field === 'LEMMA'
    ? lemmasOf(candidate)
    : candidate.words.map(({ tag, upos }) => tag || upos).join(' ');
}

/** Applies CLEAN rules that were read with `EXTRACTION_FIELDS`. The log has a line for each candidate that they reject. */
export function filterWithRules(
  groups: readonly PassedGroup[],
  rules: RuleSet,
): { groups: Candidate[][]; log: string; summary: FilterSummary } {
  const tested = groups.flatMap(({ candidates, isDecided }) => (isDecided ? [] : candidates));
  const rejections = applyRules(rules, tested, fieldOf);
  const rejected = new Set(tested.filter((_, i) => rejections[i]));
  return {
    groups: groups.map(({ candidates }) => candidates.filter((candidate) => !rejected.has(candidate))),
    log: formatRejections(rejections),
    summary: summariseRejections(rejections),
  };
}

import { textOfAnalysis } from '../../../core/terms/analysis.ts';
import type { Candidate, CandidatePartition } from '../../../core/terms/candidate.ts';
import { type FilterSettings, filterCandidates, subjectOf } from '../../../core/terms/candidates/filter.ts';
import type { RuleField, RuleSet } from '../../../core/terms/rules/rule.ts';
import { type FilterSummary, summariseRejections } from '../../../core/terms/rules/summary.ts';
import { applyRules } from './apply.ts';
import { formatRejections } from './log.ts';

function fieldOf(candidate: Candidate, field: RuleField): string {
  if (field === 'FORM') return textOfAnalysis(candidate.analysis);
  if (field === 'NUMBER_OCCURRENCES') return String(candidate.frequency);
  return subjectOf(candidate)[field === 'LEMMA' ? 'lemma' : 'tags'];
}

/** `filterCandidates`, then CLEAN rules that were read with `EXTRACTION_FIELDS`. A person's decisions pass both. */
export function filterWithRules(
  partition: CandidatePartition,
  settings: Omit<FilterSettings, 'reject'>,
  rules: RuleSet,
): { partition: CandidatePartition; log: string; summary: FilterSummary } {
  // Rules run in batches, under a time limit, so `reject` only notes which candidates are open to them.
  const open = new Set<string>();
  const reject = ({ form }: { form: string }): undefined => void open.add(form);
  const { candidates } = filterCandidates(partition, { ...settings, reject }).partition;
  const tested = candidates.filter((candidate) => open.has(fieldOf(candidate, 'FORM')));
  const rejections = applyRules(rules, tested, fieldOf);
  const rejected = new Set(tested.filter((_, i) => rejections[i]));
  return {
    partition: { ...partition, candidates: candidates.filter((candidate) => !rejected.has(candidate)) },
    log: formatRejections(rejections),
    summary: summariseRejections(rejections),
  };
}

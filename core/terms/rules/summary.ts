import type { Rejection } from './rule.ts';

export interface RuleCount {
  line: number;
  field: string;
  source: string;
  rejected: number;
}

export interface FilterSummary {
  candidates: number;
  rejected: number;
  /** The rules that rejected something, busiest first. */
  rules: RuleCount[];
}

/** Takes one entry per candidate tested, undefined for those that were kept. */
export function summariseRejections(rejections: readonly (Rejection | undefined)[]): FilterSummary {
  const rules = rejections.flatMap((rejection) =>
    rejection ? { line: rejection.line, field: rejection.field, source: rejection.source, rejected: 1 } : [],
  );
  return mergeSummaries([{ candidates: rejections.length, rejected: rules.length, rules }]);
}

export function mergeSummaries(summaries: readonly FilterSummary[]): FilterSummary {
  const byLine = new Map<number, RuleCount>();
  let candidates = 0;
  let rejected = 0;
  for (const summary of summaries) {
    candidates += summary.candidates;
    rejected += summary.rejected;
    for (const count of summary.rules) {
      byLine.set(count.line, {
        ...count,
        rejected: count.rejected + (byLine.get(count.line)?.rejected ?? 0),
      });
    }
  }
  const rules = [...byLine.values()].sort((a, b) => b.rejected - a.rejected || a.line - b.line);
  return { candidates, rejected, rules };
}

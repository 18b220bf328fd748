import { counted } from '../text/counted.ts';
import type { Finding, FindingKind } from './finding.ts';

export interface CheckCounts {
  /** Those that were checked. */
  segments: number;
  /** How often a term was met. */
  terms: number;
  /** What was not checked. */
  emptyTargets: number;
  placeholders: number;
  code: number;
}

export interface CheckSummary extends CheckCounts {
  /** With the source's language and the target's, or the only one. */
  files: { name: string; languages: string[] }[];
  /** Files that could not be checked, or not to their end. */
  failures: { name: string; reason: string }[];
  findings: number;
  kinds: Partial<Record<FindingKind, number>>;
  /** Findings that were left out, as accepted earlier. */
  accepted: number;
}

export function emptyCounts(): CheckCounts {
  return { segments: 0, terms: 0, emptyTargets: 0, placeholders: 0, code: 0 };
}

export function addCounts(sum: CheckCounts, part: CheckCounts): void {
  for (const name of Object.keys(emptyCounts()) as (keyof CheckCounts)[]) sum[name] += part[name];
}

/** A sentence or three for a person. */
export function describeSummary(summary: CheckSummary): string[] {
  const listed = (counts: [number, string][]): string =>
    counts
      .filter(([count]) => count > 0)
      .map(([count, noun]) => counted(count, noun))
      .join(', ');
  const languages = [...new Set(summary.files.map((file) => file.languages.join(' → ')))].join(', ');
  const unchecked = listed([
    [summary.emptyTargets, 'empty target'],
    [summary.placeholders, 'placeholder'],
    [summary.code, 'code span'],
  ]);
  const kinds = Object.entries(summary.kinds).map(([kind, count]) => `${count.toLocaleString('en')} ${kind}`);
  const findings =
    summary.findings === 0 ? 'No findings' : `${counted(summary.findings, 'finding')}: ${kinds.join(', ')}`;
  return [
    `Checked ${counted(summary.terms, 'term')} in ${counted(summary.segments, 'segment')} (${languages}).`,
    ...(unchecked ? [`Not checked: ${unchecked}.`] : []),
    `${findings}${summary.accepted > 0 ? `; ${summary.accepted.toLocaleString('en')} accepted earlier` : ''}.`,
  ];
}

/** By term, the one with the most findings first. */
export function groupByTerm<Item extends Finding>(
  findings: readonly Item[],
): { term: string; findings: Item[] }[] {
  const groups = new Map<string, Item[]>();
  for (const finding of findings) {
    const term = finding.source || finding.expected || finding.found;
    if (!groups.get(term)?.push(finding)) groups.set(term, [finding]);
  }
  return [...groups]
    .map(([term, items]) => ({ term, findings: items }))
    .sort((a, b) => b.findings.length - a.findings.length);
}

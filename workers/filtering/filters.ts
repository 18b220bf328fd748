import { languageOf } from '../../core/languages/registry.ts';
import type { Candidate } from '../../core/terms/candidate.ts';
import { groupFilter } from '../../core/terms/candidates/filter.ts';
import type { GroupTest } from '../../core/terms/candidates/table.ts';
import { EXTRACTION_FIELDS } from '../../core/terms/rules/rule.ts';
import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import { routingHash } from '../../core/terms/variants/keys.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import { decidedForms } from '../extraction/source.ts';
import { TIES } from './channels.ts';
import type { Division } from './division.ts';

export interface Filtered {
  groups: Candidate[][];
  /** A line for each candidate that a rule rejected. */
  log: string;
  summary: FilterSummary | null;
}

export interface Filters {
  isCommon: GroupTest;
  isRare: GroupTest;
  minWordFrequency: number;
  apply(groups: Iterable<Candidate[]>): Filtered;
}

/** A job's filters. What a person has judged or listed as known is never rare, nor is what has an acronym. */
export async function filtersOf(
  { exchange, rankings, options, warn }: TaskContext<TermOptions>,
  code: string,
  { minFrequency, commonFrequency, sampleWeight, isCapped }: Division,
): Promise<Filters> {
  const language = languageOf(code);
  const decisions = await decidedForms(rankings);
  const routesOf = (forms: readonly string[]) =>
    forms.map((form) => routingHash(form.toLowerCase(), language) | 0);
  const ties = sampleWeight > 0 ? await exchange.get(TIES) : undefined;
  const decided = new Set(routesOf([...decisions.accepted, ...decisions.rejected]));
  const routes = new Set(ties && [...ties.routes, ...routesOf(options.known ?? [])]);
  const keys = new Set(ties?.keys);
  const isCommon: GroupTest = ({ frequency, route, keyHash, hasAcronym }) =>
    frequency >= commonFrequency ||
    decided.has(route) ||
    (frequency >= minFrequency && (hasAcronym || keys.has(keyHash) || routes.has(route)));

  const pass = groupFilter({ ...options, ...decisions, minFrequency }, language);
  const withRules = options.rules && (await ruleFilter(options.rules, warn));
  return {
    isCommon,
    // Under a cap, much rarer words say nothing of the candidates that are left.
    minWordFrequency: Math.max(ties?.minWordFrequency ?? 1, isCapped ? Math.ceil(minFrequency / 2) : 1),
    isRare: (group) => group.frequency >= minFrequency && !isCommon(group),
    apply(groups) {
      const passed = Array.from(groups, pass);
      const left = withRules?.(passed) ?? {
        groups: passed.map(({ candidates }) => candidates),
        log: '',
        summary: null,
      };
      return { ...left, groups: left.groups.filter((group) => group.length > 0) };
    },
  };
}

async function ruleFilter(file: NonNullable<TermOptions['rules']>, warn: TaskContext<unknown>['warn']) {
  const [{ parseRules }, { filterWithRules }] = await Promise.all([
    import('../../formats/terms/rules/read.ts'),
    import('../../formats/terms/rules/filter-partition.ts'),
  ]);
  const rules = parseRules(file.text, file.name, {
    fields: EXTRACTION_FIELDS,
    warn: (message) => warn(message, file.name),
  });
  return (groups: Parameters<typeof filterWithRules>[0]) => filterWithRules(groups, rules);
}

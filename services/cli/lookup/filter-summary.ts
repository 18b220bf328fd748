import type { FilterSummary } from '../../../core/terms/rules/summary.ts';
import { counted, inform } from '../messages.ts';

const RULES_SHOWN = 10;
const PATTERN_WIDTH = 70;

/** Tells how many candidates the rules rejected, and which rules did most of it. */
export function showFilterSummary({ candidates, rejected, rules }: FilterSummary): void {
  const [dropped, left] = [rejected, candidates - rejected].map((count) => count.toLocaleString('en'));
  inform(`Filtered ${counted(candidates, 'candidate')}: ${dropped} rejected, ${left} remain.`);
  for (const { rejected: count, line, field, source } of rules.slice(0, RULES_SHOWN)) {
    const pattern = source.length > PATTERN_WIDTH ? `${source.slice(0, PATTERN_WIDTH)}…` : source;
    inform(`${String(count).padStart(7)}  line ${line}: ${field} /${pattern}/`);
  }
  if (rules.length > RULES_SHOWN) inform(`         and ${counted(rules.length - RULES_SHOWN, 'more rule')}`);
}

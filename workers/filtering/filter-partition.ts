import { filterCandidates, withoutRareWords } from '../../core/terms/candidates/filter.ts';
import { EXTRACTION_FIELDS } from '../../core/terms/rules/rule.ts';
import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import { filterWithRules } from '../../formats/terms/rules/filter-partition.ts';
import { parseRules } from '../../formats/terms/rules/read.ts';
import { encodePartition } from '../../storage/codecs/candidates.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import { type CandidateSource, decidedForms } from '../extraction/source.ts';
import { FILTERED } from './channels.ts';

export interface FilterInput {
  partition: number;
  minFrequency: number;
  /** Rarer words say nothing of the candidates that are left, and would only fill the ranker's memory. */
  minWordFrequency: number;
}

export async function filterPartition<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  input: FilterInput,
): Promise<FilterSummary | null> {
  const { exchange, rankings, options, warn } = context;
  const [merged, decisions] = await Promise.all([
    source.partition(context, input.partition),
    decidedForms(rankings),
  ]);
  const settings = { ...options, ...decisions, minFrequency: input.minFrequency };
  const { rules: file } = options;
  const rules =
    file &&
    parseRules(file.text, file.name, {
      fields: EXTRACTION_FIELDS,
      warn: (message) => warn(message, file.name),
    });
  const { partition, log, summary } = rules
    ? filterWithRules(merged, settings, rules)
    : { ...filterCandidates(merged, settings), log: '', summary: null };

  const vocabulary = withoutRareWords(partition.vocabulary, input.minWordFrequency);
  await exchange.put(
    FILTERED,
    { partition: encodePartition({ ...partition, vocabulary }), log },
    { part: input.partition },
  );
  return summary;
}

import { filterCandidates, withoutRareWords } from '../../core/terms/candidates/filter.ts';
import { EXTRACTION_FIELDS } from '../../core/terms/rules/rule.ts';
import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import { putScratch } from '../../db/jobs/exchange.ts';
import { decidedForms } from '../../db/terms/decisions.ts';
import { latestExtraction, loadPartition } from '../../db/terms/extractions.ts';
import { filterWithRules } from '../../formats/terms/rules/filter-partition.ts';
import { parseRules } from '../../formats/terms/rules/read.ts';
import { type EncodedPartition, encodePartition } from '../../storage/codecs/candidates.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { ExtractOptions } from '../extraction/options.ts';

export interface FilterInput {
  partition: number;
  minFrequency: number;
  /** Rarer words say nothing of the candidates that are left, and would only fill the ranker's memory. */
  minWordFrequency: number;
}

export interface FilteredPartition {
  partition: EncodedPartition;
  /** A line for each candidate that a rule rejected. */
  log: string;
}

export async function filterPartition(
  { sql, jobId, corpusId, options, warn }: TaskContext<ExtractOptions>,
  input: FilterInput,
): Promise<FilterSummary | undefined> {
  const [extraction, decisions] = await Promise.all([
    latestExtraction(sql, corpusId),
    decidedForms(sql, corpusId),
  ]);
  const merged = await loadPartition(sql, extraction.id, input.partition);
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
    : { ...filterCandidates(merged, settings), log: '', summary: undefined };

  await putScratch(sql, jobId, { name: 'filtered', part: input.partition }, {
    partition: encodePartition({
      ...partition,
      vocabulary: withoutRareWords(partition.vocabulary, input.minWordFrequency),
    }),
    log,
  } satisfies FilteredPartition);
  return summary;
}

import type { WordTable } from '../../core/terms/candidate.ts';
import type { CandidateTable, Histogram } from '../../core/terms/candidates/table.ts';
import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import { channel } from '../../storage/exchange.ts';
import { stageId } from '../contract/definition.ts';

/** Without rules, there is no summary. */
export const FILTER = stageId<FilterSummary | null>('filter');

/** By what a rare group is known to belong with a common one: the hashes of variant keys, and the routes of acronyms. */
export interface Ties {
  keys: Int32Array;
  routes: Int32Array;
}

/** A part per partition. It also has the keys of the rare groups that are stored anyway, and how frequent its words are. */
export const PARTITION_TIES = channel<Ties & { storedKeys: Int32Array; words: Histogram }>(
  'ties by partition',
);
export const TIES = channel<Ties & { minWordFrequency: number }>('ties');

/** A part per partition: its common candidates that passed, a sample of the rare ones that did, and its words. */
export const FILTERED = channel<{ common: CandidateTable; sample: CandidateTable; vocabulary: WordTable }>(
  'filtered',
);

/** A line for each candidate that a rule rejected. Partition 0 has the common ones, and 1 the rare. */
export const RULES_LOG = channel<string>('rules log');

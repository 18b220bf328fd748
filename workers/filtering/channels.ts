import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import type { EncodedPartition } from '../../storage/codecs/candidates.ts';
import { channel } from '../../storage/exchange.ts';
import { stageId } from '../contract/definition.ts';

/** Without rules, there is no summary. */
export const FILTER = stageId<FilterSummary | null>('filter');

/** A part per partition. The log has a line for each candidate that a rule rejected. */
export const FILTERED = channel<{ partition: EncodedPartition; log: string }>('filtered');

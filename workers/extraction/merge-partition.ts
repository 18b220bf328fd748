import type { CandidatePartition } from '../../core/terms/candidate.ts';
import { frequencyHistogram, mergeCandidates } from '../../core/terms/candidates/merge.ts';
import { bestFirst } from '../../core/terms/occurrence-order.ts';
import { latestExtraction, loadParts, savePartition } from '../../db/extractions.ts';
import { saveOccurrences } from '../../db/occurrences.ts';
import type { TaskContext } from '../jobs/definition.ts';
import type { StoredPart } from './find-candidates.ts';

const EXAMPLES = 3;

export interface MergedPartition {
  partition: CandidatePartition;
  /** Per candidate, the triples of its most promising occurrences. */
  examples: number[][];
}

export async function mergePartition({ sql, corpusId }: TaskContext<unknown>, index: number): Promise<void> {
  const extraction = await latestExtraction(sql, corpusId);
  const parts = await loadParts<StoredPart>(sql, extraction, index);
  const { partition, occurrences } = mergeCandidates(parts.map((part) => part.candidates));
  const merits = new Map(parts.map((part) => [part.merits.shardId, part.merits]));
  for (const [form, triples] of occurrences) occurrences.set(form, bestFirst(triples, merits));
  const examples = partition.candidates.map(({ form }) =>
    Array.from(occurrences.get(form)?.subarray(0, 3 * EXAMPLES) ?? []),
  );

  await saveOccurrences(sql, extraction.id, index, occurrences);
  await savePartition(sql, extraction.id, index, frequencyHistogram(partition), {
    partition,
    examples,
  } satisfies MergedPartition);
}

import { frequencyHistogram, mergeCandidates } from '../../core/terms/candidates/merge.ts';
import { orderByMerit } from '../../core/terms/occurrence-order.ts';
import { latestExtraction, loadParts, savePartition } from '../../db/terms/extractions.ts';
import { saveOccurrences } from '../../db/terms/occurrences.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { StoredPart } from './find-candidates.ts';

const EXAMPLES = 3;

export async function mergePartition({ sql, corpusId }: TaskContext<unknown>, index: number): Promise<void> {
  const extraction = await latestExtraction(sql, corpusId);
  const parts = await loadParts<StoredPart>(sql, extraction, index);
  const { partition, occurrences } = mergeCandidates(parts.map((part) => part.candidates));
  orderByMerit(
    occurrences,
    parts.map((part) => part.merits),
  );
  partition.candidates.forEach((candidate, form) => {
    const examples = new Array<number>(3 * Math.min(candidate.frequency, EXAMPLES));
    for (let i = 0; i < examples.length; i++)
      examples[i] = occurrences.triples[3 * occurrences.starts[form] + i];
    candidate.examples = examples;
  });

  await saveOccurrences(
    sql,
    extraction.id,
    index,
    partition.candidates.map(({ form }) => form),
    occurrences,
  );
  await savePartition(sql, extraction.id, index, frequencyHistogram(partition), partition);
}

import { frequencyHistogram, mergeCandidates } from '../../core/terms/candidates/merge.ts';
import { orderByMerit } from '../../core/terms/occurrence-order.ts';
import type { TaskContext } from '../contract/definition.ts';
import { guessingVocabulary } from './vocabulary.ts';

const EXAMPLES = 3;

export async function mergePartition(
  { corpus, candidates }: TaskContext<unknown>,
  index: number,
): Promise<void> {
  const extraction = await candidates.extraction();
  const parts = await candidates.loadParts(extraction, index);
  const { partition, occurrences } = mergeCandidates(
    parts.map((part) => part.candidates),
    await guessingVocabulary(corpus, parts[0]?.candidates.language),
  );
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
  const histogram = frequencyHistogram(partition);
  await candidates.savePartition(extraction.id, index, { partition, histogram, occurrences });
}

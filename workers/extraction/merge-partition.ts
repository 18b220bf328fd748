import { indexForms } from '../../core/terms/candidates/forms.ts';
import { mergeCandidates } from '../../core/terms/candidates/merge.ts';
import { joinParts } from '../../core/terms/candidates/part.ts';
import { frequencyHistogram } from '../../core/terms/candidates/table.ts';
import type { TaskContext } from '../contract/definition.ts';
import { CANDIDATES } from './channels.ts';
import { guessingVocabulary } from './vocabulary.ts';

export interface MergeInput {
  partition: number;
  /** The extractions that hold the parts of the shards that were not searched again, the latest first. */
  earlierIds: number[];
}

/** Sums a partition. An extraction that has a base sums, and writes, only the routes that the added shards have. */
export async function mergePartition(
  { corpus, candidates, exchange }: TaskContext<unknown>,
  { partition: index, earlierIds }: MergeInput,
): Promise<void> {
  const { id, baseId, shardIds } = await candidates.extraction();
  const parts = [];
  for (const earlier of earlierIds) parts.push(await candidates.loadPart(earlier, index));
  parts.push(...(await exchange.take(CANDIDATES, index)));
  const known = await guessingVocabulary(corpus, parts[0]?.language);

  if (baseId === null) {
    const part = joinParts(parts.splice(0), { shardIds });
    const { partition, occurrences } = mergeCandidates(part, known);
    const histogram = frequencyHistogram(partition.tables);
    return candidates.savePartition(id, index, { partition, histogram, occurrences, part });
  }

  const [base] = parts.splice(earlierIds.indexOf(baseId), 1);
  const added = joinParts(parts, { shardIds: shardIds.slice(base.shares.length) });
  const { partition } = mergeCandidates(
    joinParts([base, added], { routes: new Set(added.readings.routes) }),
    known,
  );
  const untouched = await candidates.loadPartition(baseId, index);
  const histogram = frequencyHistogram([...partition.tables, ...untouched.tables]);
  await candidates.savePartition(id, index, {
    partition,
    histogram,
    occurrences: indexForms(added),
    part: added,
  });
}

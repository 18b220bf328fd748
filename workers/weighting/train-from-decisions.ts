import { candidateSetOf } from '../../core/weighting/candidate-set.ts';
import { Evidence } from '../../core/weighting/features/evidence.ts';
import { trainingSetOf, trainRanker } from '../../core/weighting/rankers/trained.ts';
import { writeBlob } from '../../db/jobs/files.ts';
import { formatRanker } from '../../formats/weighting/ranker-file.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { ExtractOptions } from '../extraction/options.ts';
import { loadFiltered } from './load-candidates.ts';
import { referenceFor } from './reference.ts';

export interface TrainOutput {
  /** The file that holds the ranker. */
  ranker: string;
  /** How many forms it learnt from. */
  accepted: number;
  rejected: number;
}

export async function trainFromDecisions(context: TaskContext<ExtractOptions>): Promise<TrainOutput> {
  const { corpus, partitions, decisions } = await loadFiltered(context);
  const reference = await referenceFor(context, corpus.language, partitions);
  const verdicts = new Map<string, boolean>();
  for (const form of decisions.accepted) verdicts.set(form, true);
  for (const form of decisions.rejected) verdicts.set(form, false);

  const trainingSet = trainingSetOf(new Evidence(candidateSetOf(partitions, corpus, reference)), (form) =>
    verdicts.get(form),
  );
  const file = await writeBlob(context.sql, 'ranker.json', [formatRanker(trainRanker([trainingSet]))], {
    jobId: context.jobId,
  });
  const accepted = trainingSet.labels.filter(Boolean).length;
  return {
    ranker: file.id,
    accepted,
    rejected: trainingSet.weights.reduce((sum, weight) => sum + weight) - accepted,
  };
}

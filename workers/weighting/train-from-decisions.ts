import { trainingSetOf, trainRanker } from '../../core/weighting/rankers/trained.ts';
import { formatRanker } from '../../formats/weighting/ranker-file.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { ExtractOptions } from '../extraction/options.ts';
import { corpusCandidates, decidedForms } from '../extraction/source.ts';
import { loadCommon } from './common.ts';

export interface TrainOutput {
  /** The file that holds the ranker. */
  ranker: string;
  /** How many forms it learnt from. */
  accepted: number;
  rejected: number;
}

export async function trainFromDecisions(context: TaskContext<ExtractOptions>): Promise<TrainOutput> {
  const { evidence } = await loadCommon(context, corpusCandidates);
  const decisions = await decidedForms(context.rankings);
  const verdicts = new Map<string, boolean>();
  for (const form of decisions.accepted) verdicts.set(form, true);
  for (const form of decisions.rejected) verdicts.set(form, false);

  const trainingSet = trainingSetOf(evidence, (form) => verdicts.get(form));
  const file = await context.files.write('ranker.json', [formatRanker(trainRanker([trainingSet]))]);
  const accepted = trainingSet.labels.filter(Boolean).length;
  return {
    ranker: file.id,
    accepted,
    rejected: trainingSet.weights.reduce((sum, weight) => sum + weight) - accepted,
  };
}

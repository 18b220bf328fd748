import { type FilterSummary, mergeSummaries } from '../../core/terms/rules/summary.ts';
import { defineStage, type JobContext, type Stage, type TaskContext } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';
import type { QueueName } from '../contract/queues.ts';
import type { ExtractOptions, TermOptions } from '../extraction/options.ts';
import { type CandidateSource, corpusCandidates } from '../extraction/source.ts';
import { FILTER } from '../filtering/channels.ts';
import { type PartitionInput, planIfRare } from '../filtering/division.ts';
import { filterStages } from '../filtering/stage.ts';
import { RANK_PARTITIONS, SURVEY } from './channels.ts';

/** They follow `filterStages`, and leave what `rankedList` merges. Without rare candidates, that does all by itself. */
export function scoringStages<Options extends TermOptions>(
  source: CandidateSource<Options>,
  queue: QueueName = 'weighting',
): Stage<Options>[] {
  const survey = defineStage({
    ...SURVEY,
    queue,
    plan: async (context: JobContext<Options>) => (await planIfRare(context, source)).slice(0, 1),
    async load() {
      const { surveyCandidates } = await import('./survey-candidates.ts');
      return (context: TaskContext<Options>, input: PartitionInput) =>
        surveyCandidates(context, source, input);
    },
  });
  const byPartition = defineStage({
    ...RANK_PARTITIONS,
    queue,
    plan: (context: JobContext<Options>) => planIfRare(context, source),
    async load() {
      const { rankPartition } = await import('./rank-partition.ts');
      return (context: TaskContext<Options>, input: PartitionInput) => rankPartition(context, source, input);
    },
  });
  return [survey, byPartition];
}

export const rankStage = defineStage({
  name: 'rank',
  queue: 'weighting',
  plan: once,
  load: async () => (await import('./rank-candidates.ts')).rankCandidates,
});

/** From a corpus's merged candidates to its stored ranking. */
export const rankingStages: Stage<ExtractOptions>[] = [
  ...filterStages(corpusCandidates),
  ...scoringStages(corpusCandidates),
  rankStage,
];

export async function summariseRules({
  options,
  outputs,
}: JobContext<TermOptions>): Promise<FilterSummary | undefined> {
  if (!options.rules) return undefined;
  const summaries = [
    ...(await outputs(FILTER)),
    ...(await outputs(RANK_PARTITIONS)).map(({ summary }) => summary),
  ];
  return mergeSummaries(summaries.filter((summary) => summary !== null));
}

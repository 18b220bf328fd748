import { type FilterSummary, mergeSummaries } from '../../core/terms/rules/summary.ts';
import type { Histogram } from '../../storage/terms.ts';
import { defineStage, type JobContext, type Stage, type TaskContext } from '../contract/definition.ts';
import { upTo } from '../contract/partitions.ts';
import type { QueueName } from '../contract/queues.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import { FILTER } from './channels.ts';
import type { FilterInput } from './filter-partition.ts';

export function filterStage<Options extends TermOptions>(
  source: CandidateSource<Options>,
  queue: QueueName = 'filtering',
): Stage<Options> {
  return defineStage({
    ...FILTER,
    queue,
    plan: (context: JobContext<Options>) => planFiltering(context, source),
    async load() {
      const { filterPartition } = await import('./filter-partition.ts');
      return (context: TaskContext<Options>, input: FilterInput) => filterPartition(context, source, input);
    },
  });
}

export async function summariseRules({
  options,
  outputs,
}: JobContext<TermOptions>): Promise<FilterSummary | undefined> {
  return options.rules && mergeSummaries((await outputs(FILTER)).filter((summary) => summary !== null));
}

async function planFiltering<Options extends TermOptions>(
  context: JobContext<Options>,
  source: CandidateSource<Options>,
): Promise<FilterInput[]> {
  const { minFrequency: asked = 1, maxFrequency = Infinity, maxCandidates } = context.options;
  const wanted = Math.max(asked, (await source.leastFrequency?.(context)) ?? 1);
  const histograms = await source.histograms(context);
  const inBounds = histograms
    .flat()
    .filter(([frequency]) => frequency >= wanted && frequency <= maxFrequency);
  const floor = frequencyFloor(inBounds, maxCandidates);
  const minFrequency = Math.max(wanted, floor);
  if (minFrequency > wanted) {
    context.warn(
      `candidates seen fewer than ${minFrequency} times were not ranked, since there are over ${maxCandidates.toLocaleString('en')} (--max-candidates)`,
    );
  }
  return upTo(histograms.length).map((partition) => ({
    partition,
    minFrequency,
    minWordFrequency: Math.ceil(floor / 2),
  }));
}

/** The least frequency that at most `limit` candidates reach. */
function frequencyFloor(histogram: Histogram, limit: number): number {
  let candidates = 0;
  for (const [frequency, count] of histogram.toSorted((a, b) => b[0] - a[0])) {
    candidates += count;
    if (candidates > limit) return frequency + 1;
  }
  return 1;
}

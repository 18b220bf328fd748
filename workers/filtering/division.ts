import type { Histogram } from '../../core/terms/candidates/table.ts';
import type { JobContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';

/** Up to this many rare groups are all drawn, to place the cut-off. The sample then grows with the root of their number. */
const ALL_DRAWN = 300;

/** Where not all can be common, only this share of the most are: a large corpus's words need the rest of the memory. */
const COMMON_SHARE = 0.5;

/**
 * How a job's variant groups divide. The common ones are compared with each other, which takes one task, so their
 * number is bounded. The rare ones are scored against them, by partition.
 */
export interface Division {
  partitions: number;
  /** Rarer groups are left out. */
  minFrequency: number;
  /** Rarer groups are rare, unless something ties them to the common ones. */
  commonFrequency: number;
  /** A job that stores all terms keeps the rare groups that are this frequent even below the cut-off. */
  storedFrequency: number;
  /** One rare group in this many is drawn. It is 0 if none is rare. */
  sampleWeight: number;
  /** Whether `maxCandidates` raised `minFrequency`. */
  isCapped: boolean;
}

export async function divisionOf<Options extends TermOptions>(
  context: JobContext<Options>,
  source: CandidateSource<Options>,
): Promise<Division> {
  const { minFrequency: asked = 1, maxFrequency = Infinity, maxCandidates = Infinity } = context.options;
  const wanted = Math.max(asked, (await source.leastFrequency?.(context)) ?? 1);
  const histograms = await source.histograms(context);
  const inBounds = histograms
    .flat()
    .filter(([frequency]) => frequency >= wanted && frequency <= maxFrequency);
  const minFrequency = Math.max(wanted, frequencyFloor(inBounds, maxCandidates));
  const { commonCandidates } = context.options;
  const storedFrequency = Math.max(minFrequency, frequencyFloor(inBounds, commonCandidates));
  const floor =
    storedFrequency > minFrequency ? frequencyFloor(inBounds, COMMON_SHARE * commonCandidates) : 1;
  const rare = inBounds
    .filter(([frequency]) => frequency >= minFrequency && frequency < floor)
    .reduce((sum, [, count]) => sum + count, 0);
  return {
    partitions: histograms.length,
    minFrequency,
    commonFrequency: Math.max(minFrequency, floor),
    storedFrequency,
    sampleWeight: Math.ceil(Math.sqrt(rare / ALL_DRAWN)),
    isCapped: minFrequency > wanted,
  };
}

/** The least frequency that at most `limit` groups, or words, reach. */
export function frequencyFloor(histogram: Histogram, limit: number): number {
  let groups = 0;
  for (const [frequency, count] of histogram.toSorted((a, b) => b[0] - a[0])) {
    groups += count;
    if (groups > limit) return frequency + 1;
  }
  return 1;
}

export interface PartitionInput extends Division {
  partition: number;
}

export function everyPartition(division: Division): PartitionInput[] {
  return Array.from({ length: division.partitions }, (_, partition) => ({ ...division, partition }));
}

/** The plan of a stage that has nothing to do unless some groups are rare. */
export async function planIfRare<Options extends TermOptions>(
  context: JobContext<Options>,
  source: CandidateSource<Options>,
): Promise<PartitionInput[]> {
  const division = await divisionOf(context, source);
  return division.sampleWeight > 0 ? everyPartition(division) : [];
}

import { frequencyHistograms, latestExtraction } from '../../db/terms/extractions.ts';
import { defineStage, upTo } from '../contract/definition.ts';
import type { ExtractOptions } from '../extraction/options.ts';
import type { FilterInput } from './filter-partition.ts';

export const filterStage = defineStage<ExtractOptions, FilterInput>({
  name: 'filter',
  queue: 'filtering',
  async plan({ sql, corpusId, options, warn }) {
    const { id, partitions } = await latestExtraction(sql, corpusId);
    const { minFrequency: wanted = 1, maxFrequency = Infinity, maxCandidates } = options;
    const inBounds = (await frequencyHistograms(sql, id))
      .flat()
      .filter(([frequency]) => frequency >= wanted && frequency <= maxFrequency);
    const floor = frequencyFloor(inBounds, maxCandidates);
    const minFrequency = Math.max(wanted, floor);
    if (minFrequency > wanted) {
      warn(
        `candidates seen fewer than ${minFrequency} times were not ranked, since there are over ${maxCandidates.toLocaleString('en')} (--max-candidates)`,
      );
    }
    return upTo(partitions).map((partition) => ({
      partition,
      minFrequency,
      minWordFrequency: Math.ceil(floor / 2),
    }));
  },
  load: async () => (await import('./filter-partition.ts')).filterPartition,
});

/** The least frequency that at most `limit` candidates reach. */
function frequencyFloor(histogram: [number, number][], limit: number): number {
  let candidates = 0;
  for (const [frequency, count] of histogram.toSorted((a, b) => b[0] - a[0])) {
    candidates += count;
    if (candidates > limit) return frequency + 1;
  }
  return 1;
}

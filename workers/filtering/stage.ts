import { defineStage, type JobContext, type Stage, type TaskContext } from '../contract/definition.ts';
import type { QueueName } from '../contract/queues.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import { FILTER, PARTITION_TIES, TIES } from './channels.ts';
import { divisionOf, everyPartition, frequencyFloor, type PartitionInput, planIfRare } from './division.ts';

/** Rarer words than these count as unseen, which bounds the memory of the tasks that rank. */
const MOST_WORDS = 200_000;

const tasks = () => import('./filter-partition.ts');

/** They leave the common candidates that pass, and a sample of the rare ones. */
export function filterStages<Options extends TermOptions>(
  source: CandidateSource<Options>,
  queue: QueueName = 'filtering',
): Stage<Options>[] {
  const tie = defineStage({
    name: 'tie variants',
    queue,
    weight: 0,
    plan: (context: JobContext<Options>) => planIfRare(context, source),
    async load() {
      const { findTies } = await tasks();
      return (context: TaskContext<Options>, input: PartitionInput) => findTies(context, source, input);
    },
    async close({ exchange }) {
      const parts = await exchange.gather(PARTITION_TIES);
      if (parts.length === 0) return;
      const joined = (field: 'keys' | 'storedKeys' | 'routes') =>
        new Int32Array(parts.flatMap((part) => [...part[field]]));
      const minWordFrequency = frequencyFloor(
        parts.flatMap(({ words }) => words),
        MOST_WORDS,
      );
      // Variants on different routes are one row only if they are common.
      const shared = joined('storedKeys')
        .sort()
        .filter((key, i, sorted) => key === sorted[i - 1]);
      const keys = new Int32Array([...joined('keys'), ...shared]);
      await exchange.put(TIES, { keys, routes: joined('routes'), minWordFrequency });
    },
  });
  const filter = defineStage({
    ...FILTER,
    queue,
    async plan(context: JobContext<Options>) {
      const division = await divisionOf(context, source);
      if (division.isCapped) {
        context.warn(
          `candidates seen fewer than ${division.minFrequency} times were not ranked, since there are over ${context.options.maxCandidates?.toLocaleString('en')} (--max-candidates)`,
        );
      }
      return everyPartition(division);
    },
    async load() {
      const { filterPartition } = await tasks();
      return (context: TaskContext<Options>, input: PartitionInput) =>
        filterPartition(context, source, input);
    },
  });
  return [tie, filter];
}

import { hashPair } from '../../core/hash.ts';
import { languageOf } from '../../core/languages/registry.ts';
import { passesAll, withoutRareWords, wordHistogram } from '../../core/terms/candidates/filter.ts';
import { forEachGroup, type GroupTest, groupsIn, tableOf } from '../../core/terms/candidates/table.ts';
import type { FilterSummary } from '../../core/terms/rules/summary.ts';
import { routingHash } from '../../core/terms/variants/keys.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';
import type { CandidateSource } from '../extraction/source.ts';
import { FILTERED, PARTITION_TIES, RULES_LOG } from './channels.ts';
import type { PartitionInput } from './division.ts';
import { filtersOf } from './filters.ts';

/** A rare spelling or acronym of a common term may lie in any partition, and must be ranked with it. */
export async function findTies<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  { partition, minFrequency, commonFrequency, storedFrequency }: PartitionInput,
): Promise<void> {
  const { tables, language, vocabulary } = await source.partition(context, partition);
  const [keys, storedKeys]: number[][] = [[], []];
  forEachGroup(tables, ({ frequency, keyHash, hasAcronym }) => {
    if (frequency >= (hasAcronym ? minFrequency : commonFrequency)) keys.push(keyHash);
    else if (frequency >= storedFrequency) storedKeys.push(keyHash);
  });
  const routes = [...groupsIn(tables, ({ frequency, hasAcronym }) => hasAcronym && frequency >= minFrequency)]
    .flat()
    .flatMap(({ acronym }) => (acronym ? routingHash(acronym, languageOf(language)) : []));
  const ties = {
    keys: new Int32Array(keys),
    routes: new Int32Array(routes),
    storedKeys: new Int32Array(storedKeys),
    words: wordHistogram(vocabulary),
  };
  await context.exchange.put(PARTITION_TIES, ties, { part: partition });
}

export async function filterPartition<Options extends TermOptions>(
  context: TaskContext<Options>,
  source: CandidateSource<Options>,
  input: PartitionInput,
): Promise<FilterSummary | null> {
  const { partition: part, sampleWeight, minFrequency } = input;
  const { tables, language, vocabulary } = await source.partition(context, part);
  const { options, exchange } = context;
  const isUntouched = sampleWeight === 0 && !options.rules && passesAll({ ...options, minFrequency });
  if (isUntouched && tables.length === 1) {
    await exchange.put(FILTERED, { common: tables[0], sample: tableOf([]), vocabulary }, { part });
    return null;
  }
  const { isCommon, isRare, minWordFrequency, apply } = await filtersOf(context, language, input);
  const isDrawn: GroupTest = (group) => hashPair(group.keyHash, 0) % sampleWeight === 0 && isRare(group);
  const { groups, log, summary } = apply(groupsIn(tables, isCommon));
  const filtered = {
    common: tableOf(groups),
    sample: tableOf(sampleWeight > 0 ? apply(groupsIn(tables, isDrawn)).groups : []),
    vocabulary: withoutRareWords(vocabulary, minWordFrequency),
  };
  await exchange.put(FILTERED, filtered, { part });
  if (log) await exchange.put(RULES_LOG, log, { part });
  return summary;
}

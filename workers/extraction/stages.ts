import { createHash } from 'node:crypto';
import { CANDIDATES_VERSION } from '../../core/terms/candidate.ts';
import { corpusSize } from '../../storage/corpora.ts';
import type { Extraction } from '../../storage/terms.ts';
import { defineStage, type Stage } from '../contract/definition.ts';
import { partitionCount, upTo } from '../contract/partitions.ts';
import type { TermOptions } from './options.ts';

/** Each update sums all that was added since its base, so beyond this share of the base it starts afresh. */
const MOST_ADDED = 0.2;

/** Of the earlier extractions, the latest and its base, if they were made in the same way. */
function usable([latest, ...older]: Extraction[], settingsHash: string): Extraction[] {
  if (latest?.settingsHash !== settingsHash) return [];
  return [latest, ...older.filter(({ id }) => id === latest.baseId)];
}

function canUpdate(base: Extraction, shardIds: number[], words: number): boolean {
  return base.shardIds.every((id, i) => id === shardIds[i]) && words <= base.words * (1 + MOST_ADDED);
}

const find = defineStage({
  name: 'find candidates',
  queue: 'extraction',
  weight: 3,
  shuffles: true,
  load: async () => (await import('./find-candidates.ts')).findCandidates,
  async plan(context) {
    const { candidates, options, shardTokens } = context;
    const shards = await context.shards.list();
    const { texts, tokens, words } = corpusSize(shards);
    const partitions = partitionCount(tokens, shardTokens);
    const settings = JSON.stringify([CANDIDATES_VERSION, partitions, options.known, options.patterns]);
    const settingsHash = createHash('sha256').update(settings).digest('hex').slice(0, 32);
    const shardIds = shards.map(({ id }) => id);
    const earlier = usable(await candidates.extractions(), settingsHash);
    if (earlier[0]?.shardIds.join() === shardIds.join()) return [];

    const base = earlier.at(-1);
    const baseId = base && canUpdate(base, shardIds, words) ? base.id : null;
    await candidates.begin({ settingsHash, shardIds, partitions, texts, words, baseId });
    const searched = new Set(earlier[0]?.shardIds);
    return shards
      .filter(({ id }) => !searched.has(id))
      .map(({ id, splitText }, ordinal) => ({ shard: { id, splitText }, ordinal, partitions }));
  },
});

const merge = defineStage({
  name: 'merge candidates',
  queue: 'extraction',
  weight: 2,
  load: async () => (await import('./merge-partition.ts')).mergePartition,
  async plan({ candidates }) {
    const { id, partitions, settingsHash } = await candidates.extraction();
    if ((await candidates.histograms(id)).length > 0) return [];
    const earlierIds = usable(await candidates.extractions(), settingsHash).map((each) => each.id);
    return upTo(partitions).map((partition) => ({ partition, earlierIds }));
  },
});

/** Both are skipped when the published ranking was made from the same text in the same way. */
export const extractionStages: Stage<TermOptions>[] = [find, merge];

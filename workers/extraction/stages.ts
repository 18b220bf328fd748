import { createHash } from 'node:crypto';
import { CANDIDATES_VERSION } from '../../core/terms/candidate.ts';
import { corpusSize } from '../../storage/corpora.ts';
import { defineStage, type Stage } from '../contract/definition.ts';
import { partitionCount, upTo } from '../contract/partitions.ts';
import type { TermOptions } from './options.ts';

const find = defineStage({
  name: 'find candidates',
  queue: 'extraction',
  weight: 3,
  load: async () => (await import('./find-candidates.ts')).findCandidates,
  async plan(context) {
    const { candidates, options, shardTokens } = context;
    const shards = await context.shards.list();
    const { texts, tokens, words } = corpusSize(shards);
    const partitions = partitionCount(tokens, shardTokens);
    const settings = JSON.stringify([CANDIDATES_VERSION, partitions, options.known, options.patterns]);
    const settingsHash = createHash('sha256').update(settings).digest('hex').slice(0, 32);
    const shardIds = shards.map(({ id }) => id);
    const fresh = await candidates.begin({ settingsHash, shardIds, partitions, texts, words });
    return shards.filter(({ id }) => fresh.has(id)).map(({ id, splitText }) => ({ id, splitText }));
  },
});

const merge = defineStage({
  name: 'merge candidates',
  queue: 'extraction',
  weight: 2,
  load: async () => (await import('./merge-partition.ts')).mergePartition,
  async plan({ candidates }) {
    const { id, partitions } = await candidates.extraction();
    return (await candidates.histograms(id)).length > 0 ? [] : upTo(partitions);
  },
});

/** Both are skipped when the published ranking was made from the same text in the same way. */
export const extractionStages: Stage<TermOptions>[] = [find, merge];

import { createHash } from 'node:crypto';
import { CANDIDATES_VERSION } from '../../core/terms/candidate.ts';
import type { ShardIdentity } from '../../core/text/token-stream.ts';
import { corpusSize, listShards } from '../../db/corpora/shards.ts';
import {
  ensureExtraction,
  frequencyHistograms,
  latestExtraction,
  shardsWithoutParts,
} from '../../db/terms/extractions.ts';
import { defineStage, partitionCount, type Stage, upTo } from '../contract/definition.ts';
import type { ExtractOptions } from './options.ts';

const find = defineStage<ExtractOptions, ShardIdentity>({
  name: 'find candidates',
  queue: 'extraction',
  weight: 3,
  async plan({ sql, corpusId, options, shardTokens }) {
    const shards = await listShards(sql, corpusId);
    const { texts, tokens, words } = corpusSize(shards);
    const partitions = partitionCount(tokens, shardTokens);
    const ingredients = JSON.stringify([CANDIDATES_VERSION, partitions, options.known, options.patterns]);
    const recipe = createHash('sha256').update(ingredients).digest('hex').slice(0, 32);
    await ensureExtraction(sql, corpusId, {
      recipe,
      shardIds: shards.map(({ id }) => id),
      partitions,
      texts,
      words,
    });
    const fresh = await shardsWithoutParts(sql, await latestExtraction(sql, corpusId));
    return shards.filter(({ id }) => fresh.has(id)).map(({ id, splitText }) => ({ id, splitText }));
  },
  load: async () => (await import('./find-candidates.ts')).findCandidates,
});

const merge = defineStage<ExtractOptions, number>({
  name: 'merge candidates',
  queue: 'extraction',
  weight: 2,
  async plan({ sql, corpusId }) {
    const { id, partitions } = await latestExtraction(sql, corpusId);
    return (await frequencyHistograms(sql, id)).length > 0 ? [] : upTo(partitions);
  },
  load: async () => (await import('./merge-partition.ts')).mergePartition,
});

/** Both are skipped when the published ranking was made from the same text in the same way. */
export const extractionStages: Stage<ExtractOptions>[] = [find, merge];

import { z } from 'zod';
import { corpusById } from '../../db/corpora/corpora.ts';
import { corpusSize, listShards } from '../../db/corpora/shards.ts';
import { defineJob, type JobContext } from '../contract/definition.ts';
import { discardNgrams, ngramOptions, ngramStages, publishNgrams } from './ngram-stages.ts';
import { indexingStages } from './stages.ts';

export interface IndexSummary {
  language: string | null;
  texts: number;
  sentences: number;
  tokens: number;
  words: number;
  /** How many documents this job read: the rest were indexed before. */
  newDocuments: number;
}

export async function summariseIndex({ sql, corpusId, outputs }: JobContext<unknown>): Promise<IndexSummary> {
  const { language } = await corpusById(sql, corpusId);
  const newDocuments = (await outputs<number>('read')).reduce((sum, count) => sum + count, 0);
  return { language, ...corpusSize(await listShards(sql, corpusId)), newDocuments };
}

export const indexJob = defineJob({
  name: 'index',
  description: "Reads and tags a corpus's new documents, and counts its n-grams.",
  needsCorpus: true,
  options: z.strictObject(ngramOptions),
  stages: () => [...indexingStages, ...ngramStages],
  async finish(context) {
    await publishNgrams(context);
    return summariseIndex(context);
  },
  cleanUp: discardNgrams,
});

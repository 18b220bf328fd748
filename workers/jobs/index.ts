import { z } from 'zod';
import { defineJob } from '../contract/definition.ts';
import { ngramOptions, ngramStages, publishNgrams } from '../indexing/ngrams/stages.ts';
import { indexingStages, summariseIndex } from '../indexing/stages.ts';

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
  cleanUp: (catalogue) => catalogue.discardNgrams(),
});

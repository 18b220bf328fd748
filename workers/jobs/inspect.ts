import { z } from 'zod';
import { defineJob, defineStage } from '../contract/definition.ts';
import { once } from '../contract/partitions.ts';

const inspect = defineStage({
  name: 'inspect',
  queue: 'indexing',
  plan: once,
  load: async () => (await import('../indexing/inspect-documents.ts')).inspectDocuments,
});

export const inspectJob = defineJob({
  name: 'inspect',
  description:
    "Tells the languages of a sample of a corpus's documents, and whether they are bilingual. It changes nothing.",
  needsCorpus: true,
  options: z.strictObject({}),
  stages: () => [inspect],
  finish: async ({ outputs }) => (await outputs(inspect))[0],
});

import { z } from 'zod';
import { defineJob, defineStage } from '../contract/definition.ts';

export const inspectJob = defineJob({
  name: 'inspect',
  description:
    "Tells the languages of a sample of a corpus's documents, and whether they are bilingual. It changes nothing.",
  needsCorpus: true,
  options: z.strictObject({}),
  stages: () => [
    defineStage<unknown, null>({
      name: 'inspect',
      queue: 'indexing',
      plan: async () => [null],
      load: async () => (await import('./inspect-documents.ts')).inspectDocuments,
    }),
  ],
  finish: async ({ outputs }) => (await outputs('inspect'))[0],
});

import type { JobType } from '../contract/definition.ts';

/** The jobs that need only a corpus's storage, and so can run without a database. A run loads only its own. */
export const CORPUS_JOBS = {
  inspect: async () => (await import('./inspect.ts')).inspectJob,
  index: async () => (await import('./index.ts')).indexJob,
  extract: async () => (await import('./extract.ts')).extractJob,
  adequacy: async () => (await import('./adequacy.ts')).adequacyJob,
  patterns: async () => (await import('./patterns.ts')).patternsJob,
  tfidf: async () => (await import('./tf-idf.ts')).tfIdfJob,
  align: async () => (await import('./align.ts')).alignJob,
  glossary: async () => (await import('./glossary.ts')).glossaryJob,
  memory: async () => (await import('./memory.ts')).memoryJob,
  check: async () => (await import('./check.ts')).checkJob,
};

export type CorpusJobName = keyof typeof CORPUS_JOBS;
export type ResultOf<Name extends CorpusJobName> =
  Awaited<ReturnType<(typeof CORPUS_JOBS)[Name]>> extends JobType<unknown, infer Result> ? Result : never;

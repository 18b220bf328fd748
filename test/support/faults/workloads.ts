import { drawnCorpus } from '../corpus.ts';

/** Jobs to disturb. `output` is all that a user gets from one, as a string. */
export const WORKLOADS = {
  extract: {
    files: drawnCorpus([5, 30, 8, 25, 12, 30, 3]),
    language: 'en',
    request: (corpus) => ({ type: 'extract', corpus }),
    async output({ server, sql }, corpus, job) {
      const terms = await server.list(`/v1/corpora/${corpus}/terms?limit=2000`);
      const ngrams = await sql`
        select ngram, frequency, documents from ngrams join corpora on id = corpus_id where name = ${corpus} order by 1`;
      return JSON.stringify([job.result, job.warnings, terms, ngrams]);
    },
  },
};

export function stagesRun(job) {
  return job.stages.filter((stage) => stage.total > 0).map((stage) => stage.name);
}

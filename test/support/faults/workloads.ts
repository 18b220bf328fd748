import { drawnCorpus } from '../corpus.ts';

/** Each sentence beside a made-up translation: its words backwards, with neighbours changing places. */
function parallelText() {
  const lines = Object.values(drawnCorpus([110]))[0]
    .toLowerCase()
    .split('\n\n');
  const translate = (words) => words.map((_, i) => [...(words[i ^ 1] ?? words[i])].reverse().join(''));
  return lines.map((line) => `${line} ||| ${translate(line.split(' ')).join(' ')}\n`).join('');
}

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
  align: {
    files: { 'pairs.txt': parallelText() },
    request: (corpus) => ({
      type: 'align',
      corpus,
      options: { source: 'en', target: 'eo', pretokenized: true, links: true, dumps: true },
    }),
    async output({ server }, _, { result, warnings }) {
      const files = await Promise.all(result.files.map(({ id }) => server.get(`/v1/files/${id}`)));
      return JSON.stringify([result.pairs, result.skipped, warnings, files]);
    },
  },
};

export function stagesRun(job) {
  return job.stages.filter((stage) => stage.total > 0).map((stage) => stage.name);
}

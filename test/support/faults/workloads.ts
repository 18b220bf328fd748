import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../../formats/io/package-path.ts';
import { drawnCorpus } from '../corpus.ts';
import { inventedWord } from '../parallel-text.ts';
import { translatedDocuments } from '../translated-documents.ts';

/** Each sentence beside a made-up translation: its words backwards, with neighbours changing places. */
function parallelText() {
  const lines = Object.values(drawnCorpus([110]))[0]
    .toLowerCase()
    .split('\n\n');
  const translate = (words) => words.map((_, i) => [...(words[i ^ 1] ?? words[i])].reverse().join(''));
  return lines.map((line) => `${line} ||| ${translate(line.split(' ')).join(' ')}\n`).join('');
}

function dictionaryDump() {
  const word = (side, id) => inventedWord(side, id % 64) + inventedWord(side, id >> 6);
  const entry = (id) =>
    `'${word(0, id)}' => { count => ${1 + (id % 37)}, trans => { '${word(1, id)}' => 0.5, '${word(1, id + 1)}' => 0.25 } }`;
  return `$a = {\n${Array.from({ length: 400 }, (_, id) => entry(id)).join(',\n')}\n};\n`;
}

const DUMP = dictionaryDump();
const storedAs = (name) => (name ? ['--corpus', name] : []);
const exportedDictionary = async ({ server }, name) => {
  const dump = await server.get(`/v1/dictionaries/${name}/export?format=dmp`);
  await server.delete(`/v1/dictionaries/${name}`);
  return dump;
};

/**
 * Jobs to disturb.
 * - On a cluster, `files` go into a corpus of the trial's name, `request` gives the job, and `output` all that a user
 *   gets from it, as a string.
 * - On a laptop, `command` runs on a folder of the `files`, and stores its work under `name` if there is one. What it
 *   prints is its output, unless another command must `show` it: such a job cannot run without storing.
 */
export const WORKLOADS = {
  extract: {
    files: drawnCorpus([5, 30, 8, 25, 12, 30, 3]),
    language: 'en',
    // With rare candidates, every stage runs.
    request: (corpus) => ({ type: 'extract', corpus, options: { commonCandidates: 200 } }),
    async output({ server, sql }, corpus, job) {
      const terms = await server.list(`/v1/corpora/${corpus}/terms?limit=2000`);
      const ngrams = await sql`
        select ngram, frequency, documents from ngrams join corpora on id = corpus_id where name = ${corpus} order by 1`;
      return JSON.stringify([job.result, job.warnings, terms, ngrams]);
    },
    command: (folder, name) => ['extract', folder, '--lang', 'en', '--all', ...storedAs(name)],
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
    command: (folder, name) => [
      'align',
      folder,
      ...'--source en --target eo --pretokenized --links -'.split(' '),
      ...storedAs(name),
    ],
  },
  glossary: {
    files: { 'memory.tmx': readFileSync(packagePath('examples', 'memory.tmx')) },
    request: (corpus) => ({ type: 'glossary', corpus }),
    output: async ({ server }, corpus, { result, warnings }) =>
      JSON.stringify([
        result,
        warnings,
        await server.get(`/v1/corpora/${corpus}/glossary/export?format=tsv&all=true`),
      ]),
    command: (folder, name) => ['glossary', folder, '--all', ...storedAs(name)],
  },
  memory: {
    files: translatedDocuments(),
    request: (corpus) => ({ type: 'memory', corpus }),
    output: async ({ server }, corpus, { result, warnings }) =>
      JSON.stringify([result, warnings, await server.get(`/v1/corpora/${corpus}/memory/export`)]),
    command: (folder, name) => ['memory', folder, '--format', 'tmx', ...storedAs(name)],
  },
  check: {
    files: { 'memory.tmx': readFileSync(packagePath('examples', 'memory.tmx')) },
    async request(corpus, { server }) {
      const terms = 'en,fr\nheat pump,thermopompe\nvalve,vanne | soupape\n';
      const [file] = (await server.upload('/v1/files', { 'terms.csv': terms })).items;
      return { type: 'check', corpus, options: { terms: [file.id], inconsistent: true, reports: ['tsv'] } };
    },
    output: async ({ server }, _, { result: { file, reports, ...summary }, warnings }) =>
      JSON.stringify([summary, warnings, await server.get(`/v1/files/${reports[0].id}`)]),
  },
  'dictionary-import': {
    files: { 'words.dmp': DUMP },
    async request(name, { server }) {
      const [file] = (await server.upload('/v1/files', { 'words.dmp': DUMP })).items;
      return { type: 'dictionary-import', options: { name, file: file.id, source: 'en', target: 'eo' } };
    },
    output: exportedDictionary,
    command: (folder, name) => [
      'dictionaries',
      'import',
      join(folder, 'words.dmp'),
      '--name',
      name,
      '--source',
      'en',
      '--target',
      'eo',
    ],
    show: (name) => ['dictionaries', 'export', name],
  },
  'dictionary-add': {
    async request(name, { server }) {
      if ((await server.request('GET', '/v1/dictionaries/words')).status === 404)
        await server.ended(
          (await server.upload('/v1/dictionaries?name=words&source=en&target=eo', { 'words.dmp': DUMP })).id,
        );
      return { type: 'dictionary-add', options: { name, dictionaries: ['words', 'words'] } };
    },
    output: exportedDictionary,
  },
};

export function stagesRun(job) {
  return job.stages.filter((stage) => stage.total > 0).map((stage) => stage.name);
}

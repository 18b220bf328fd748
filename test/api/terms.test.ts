import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { exampleFiles } from '../support/corpus.ts';
import { startServer } from '../support/server.ts';

const server = await startServer();
await server.addCorpus('pumps', exampleFiles);
const extract = (options) => server.runJob({ type: 'extract', corpus: 'pumps', options });
await extract();

const termOf = async (form) =>
  (await server.get(`/v1/corpora/pumps/terms?form=${encodeURIComponent(form)}`)).items[0];
const decide = (...items) => server.post('/v1/corpora/pumps/decisions', { items });
const exported = (query = '') => server.get(`/v1/corpora/pumps/terms/export?format=json&${query}`);
const termsIn = (rows) => rows.map(({ term }) => term);

test("the manual's curl commands work", async () => {
  const [, script] = /```sh\n(.*?)```/s.exec(
    readFileSync(packagePath('docs', 'reference', 'api.md'), 'utf8'),
  );
  const { stdout } = await promisify(execFile)(
    'bash',
    ['-ec', script.replace('http://localhost:8080', server.url)],
    { cwd: packagePath('examples') },
  );
  expect(stdout).toContain('"status":"completed"');
  expect([...stdout.matchAll(/\{"rank":(\d+),"term"/g)].map((match) => match[1])).toEqual([
    '1',
    '2',
    '3',
    '4',
  ]);
});

describe('terms', () => {
  test('are paged in order, each once', async () => {
    const terms = await server.list('/v1/corpora/pumps/terms?limit=37');
    const { total, cutoff } = await server.get('/v1/corpora/pumps/ranking');
    expect(terms.map(({ rank }) => rank)).toEqual(Array.from({ length: total }, (_, i) => i + 1));
    expect(terms.map(({ score }) => score)).toEqual(
      terms.map(({ score }) => score).toSorted((a, b) => b - a),
    );
    expect(await server.list('/v1/corpora/pumps/terms?select=cutoff')).toEqual(terms.slice(0, cutoff));
  });

  test('are searched as text', async () => {
    expect(termsIn(await server.list('/v1/corpora/pumps/terms?search=EXPANSION%20V'))).toContain(
      'expansion vessel',
    );
    for (const search of ['%', '_', "' or '1'='1"]) {
      expect(await server.list(`/v1/corpora/pumps/terms?search=${encodeURIComponent(search)}`)).toEqual([]);
    }
  });

  test('have every occurrence as a context, where it stands in its document', async () => {
    const term = await termOf('Heat pumps');
    const contexts = await server.list(`/v1/corpora/pumps/terms/${term.rank}/contexts?limit=5`);
    expect(contexts).toHaveLength(
      Object.values(exampleFiles)
        .join()
        .match(/heat pumps?/gi).length,
    );
    expect(new Set(contexts.map(({ document, start }) => `${document} ${start}`)).size).toBe(term.frequency);
    for (const { before, match, after, document } of contexts) {
      expect(match).toMatch(/^heat pumps?$/i);
      expect(exampleFiles[document]).toContain(before + match + after);
    }
  });

  test('cannot be paged across two runs', async () => {
    const { next } = await server.get('/v1/corpora/pumps/terms?limit=2');
    await extract();
    expect((await server.request('GET', `/v1/corpora/pumps/terms?cursor=${next}`)).status).toBe(409);
  });

  test('are not there before the first job', async () => {
    await server.post('/v1/corpora', { name: 'new' });
    expect((await server.request('GET', '/v1/corpora/new/terms')).body).toMatchObject({
      status: 404,
      detail: expect.stringContaining('extract'),
    });
  });
});

describe('decisions', () => {
  test('change only the fields that are given', async () => {
    await decide({ form: 'Heat Pumps', verdict: 'accepted', note: 'Check <this>.' });
    await decide(
      { form: 'heat pumps', preferred: 'heat-pump' },
      { form: 'heat pumps', definition: 'Moves heat.' },
    );
    await decide({ form: 'heat pumps', note: null });
    expect((await termOf('heat pump')).review).toEqual({
      verdict: 'accepted',
      preferred: 'heat-pump',
      note: null,
      definition: 'Moves heat.',
    });
  });

  test('outlive other options and added documents, and shape the exports', async () => {
    await decide(
      { form: 'compressor', verdict: 'rejected' },
      { form: 'week', verdict: 'accepted' },
      { form: 'F-gas log', preferred: 'F-gas log', verdict: 'accepted' },
    );
    await server.upload('/v1/corpora/pumps/documents', {
      'more.txt': 'A compressor hums in every heat pump.',
    });
    await extract({ minFrequency: 2, ranker: 'frequency' });

    expect((await termOf('compressor')).review.verdict).toBe('rejected');
    expect(termsIn(await exported('select=accepted'))).toEqual(['heat-pump', 'week', 'F-gas log']);
    for (const select of ['cutoff', 'all']) {
      const terms = termsIn(await exported(`select=${select}`));
      expect(terms).toEqual(expect.arrayContaining(['heat-pump', 'week', 'F-gas log']));
      expect(terms).not.toContain('compressor');
      expect(new Set(terms).size).toBe(terms.length);
    }
    expect(await exported('select=all&top=12')).toHaveLength(12);
    expect(await server.get('/v1/corpora/pumps/terms/export?format=tbx')).toContain('Moves heat.');
    expect((await server.list('/v1/corpora/pumps/decisions?unranked=true')).map(({ form }) => form)).toEqual([
      'f-gas log',
    ]);
  });

  test('can be undone', async () => {
    await decide({ form: 'compressor', verdict: null });
    expect((await termOf('compressor')).review).toBeNull();
    expect(await server.list('/v1/corpora/pumps/terms?verdict=rejected')).toEqual([]);
  });
});

test('the OpenAPI description names every job type and refers to nothing missing', async () => {
  const description = await server.get('/openapi.json');
  expect(description.components.schemas['extract-options'].properties).toHaveProperty('ranker');
  expect(description.paths['/v1/corpora/{name}/documents'].post.requestBody.content).toHaveProperty(
    'multipart/form-data',
  );
  for (const [, name] of JSON.stringify(description).matchAll(/"#\/components\/schemas\/([^"]+)"/g)) {
    expect(Object.keys(description.components.schemas)).toContain(name);
  }
});

test('a defining sentence is offered with its source, until someone types a definition', async () => {
  const text = 'Yaw drives are motors that turn the nacelle.';
  await server.addCorpus('yaw', { 'a.txt': 'Oil the yaw drive. '.repeat(5), 'b.txt': text });
  await server.runJob({ type: 'extract', corpus: 'yaw' });
  const exportOf = (format) => server.get(`/v1/corpora/yaw/terms/export?top=1&format=${format}`);
  expect(await server.get('/v1/corpora/yaw/terms/1')).toMatchObject({
    term: 'yaw drive',
    suggestedDefinition: { text, source: 'b.txt' },
  });
  expect(await exportOf('json')).toMatchObject([{ suggestedDefinition: text, suggestionSource: 'b.txt' }]);
  expect(await exportOf('tbx')).toMatch(/"definition">Yaw drives are.*"source">b\.txt/s);

  await server.post('/v1/corpora/yaw/decisions', { items: [{ form: 'yaw drive', definition: 'A gear.' }] });
  const tbx = await exportOf('tbx');
  expect(tbx).toContain('"definition">A gear.');
  expect(tbx).not.toContain('b.txt');
});

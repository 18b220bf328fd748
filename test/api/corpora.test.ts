import { describe, expect, test } from 'vitest';
import { formOf, startServer } from '../support/server.ts';
import { inspect } from '../support/services.ts';

const server = await startServer({ env: { TERMLOOM_MAX_UPLOAD_MEGABYTES: '3' } });
const sql = inspect(server.env.DATABASE_URL);
const index = (corpus, options) => server.runJob({ type: 'index', corpus, options });

const ENGLISH =
  'The rotor blade turns the main shaft, and the shaft drives the generator that is behind it.\n';
const FRENCH = `Les pales du rotor font tourner l'arbre principal, et cet arbre entraîne la génératrice qui se trouve
dans la nacelle. Lorsque le vent est trop fort, le frein arrête la machine pour que les pièces ne soient pas abîmées.`;

describe('corpora', () => {
  test('are created, paged through and deleted', async () => {
    const names = ['list a', 'list é', 'list ?#%', 'list __proto__'];
    for (const name of names) await server.post('/v1/corpora', { name, language: 'EN_us' });
    const listed = (await server.list('/v1/corpora?limit=3')).filter(({ name }) => name.startsWith('list'));
    expect(listed.map(({ name }) => name)).toEqual(names.toSorted());
    expect(listed[0]).toMatchObject({ language: 'en', documents: 0, words: 0 });

    const path = `/v1/corpora/${encodeURIComponent('list ?#%')}`;
    await server.delete(path);
    expect((await server.request('GET', path)).status).toBe(404);
  });

  test.each([
    [{ name: '' }, 400, 'name'],
    [{ name: 'a/b' }, 400, 'name'],
    [{ name: 'nul\0' }, 400, 'name'],
    [{ name: 'x', language: 'klingonese' }, 400, 'language'],
    [{ name: 'x', lang: 'en' }, 400, 'lang'],
    [{ name: 'list a' }, 409, 'exists already'],
  ])('refuse %j with problem details', async (body, status, detail) => {
    const response = await server.request('POST', '/v1/corpora', body);
    expect(response.headers.get('content-type')).toContain('application/problem+json');
    expect(response.body).toMatchObject({ status, detail: expect.stringContaining(detail) });
  });

  test('refuse a cursor that is not theirs', async () => {
    expect((await server.request('GET', '/v1/corpora?cursor=nonsense')).status).toBe(400);
  });
});

describe('documents', () => {
  test('come back byte for byte, past the size of a chunk', async () => {
    const text = ENGLISH.repeat(25_000);
    const { items } = await server.addCorpus('large', { 'dossier/été "1".txt': text });
    expect((await server.get(`/v1/corpora/large/documents/${items[0].id}/content`)) === text).toBe(true);
  });

  test('over the limit are refused, not cut short', async () => {
    await server.post('/v1/corpora', { name: 'huge' });
    const response = await server.request(
      'POST',
      '/v1/corpora/huge/documents',
      formOf({ 'a.txt': 'a'.repeat(3 * 2 ** 20 + 1) }),
    );
    expect(response.status).toBe(413);
    expect(await server.list('/v1/corpora/huge/documents')).toEqual([]);
  });

  test('are never named by a path', async () => {
    expect(
      (await server.request('POST', '/v1/corpora/huge/documents', { path: 'package.json' })).status,
    ).toBe(415);
  });

  test('with the same bytes are recognised under any name', async () => {
    const { items } = await server.addCorpus('twins', { 'a.txt': ENGLISH, 'b.txt': ENGLISH });
    expect(items).toEqual([
      { name: 'a.txt', status: 'added', id: items[0].id },
      { name: 'b.txt', status: 'duplicate', id: items[0].id, message: 'has the same bytes as a.txt' },
    ]);
  });

  test('of one name are both kept, unless the new one is to replace the old', async () => {
    await server.addCorpus('edits', { 'a.txt': 'First draft.' });
    await server.upload('/v1/corpora/edits/documents?replace=true', { 'a.txt': 'The second draft.' });
    expect((await server.list('/v1/corpora/edits/documents')).map(({ size }) => size)).toEqual([17]);
    const { items } = await server.upload('/v1/corpora/edits/documents', { 'a.txt': 'A third.' });
    expect(items[0].message).toContain('both are kept');
    expect((await server.list('/v1/corpora/edits/documents')).map(({ size }) => size)).toEqual([17, 8]);
  });

  test('are added in order, as if one by one, however many come together', async () => {
    await server.addCorpus('moves', { 'a.txt': 'One.', 'b.txt': 'Two.' });
    const many = Object.fromEntries(Array.from({ length: 250 }, (_, i) => [`${i}.txt`, `Text ${i}.`]));
    const files = { 'a.txt': 'Three.', 'c.txt': 'One.', 'd.txt': 'Two.', 'empty.txt': '', ...many };
    const { items } = await server.upload('/v1/corpora/moves/documents?replace=true', files);
    const added = items.filter(({ status }) => status === 'added');
    expect(added.map(({ name }) => name)).toEqual(Object.keys(files).filter((name) => name !== 'd.txt'));
    const listed = await server.list('/v1/corpora/moves/documents');
    expect(listed.slice(1).map(({ id, name }) => ({ id, name }))).toEqual(
      added.map(({ id, name }) => ({ id, name })),
    );
    expect(await server.get(`/v1/corpora/moves/documents/${added.at(-1).id}/content`)).toBe('Text 249.');
  });

  test('that two requests bring at once are stored once', async () => {
    await server.post('/v1/corpora', { name: 'both' });
    const files = Array.from({ length: 50 }, (_, i) => [`${i}.txt`, `Text ${i}.`]);
    const replies = await Promise.all(
      [files, files.toReversed()].map((own) =>
        server.upload('/v1/corpora/both/documents', Object.fromEntries(own)),
      ),
    );
    expect(replies[0].items.map(({ id }) => id)).toEqual(replies[1].items.map(({ id }) => id).reverse());
    expect(await server.list('/v1/corpora/both/documents')).toHaveLength(50);
    expect(
      await sql`select from blobs join corpora on corpora.id = corpus_id where corpora.name = 'both'`,
    ).toHaveLength(50);
  });

  test('that are bad are named by every job, and the rest go on', async () => {
    const image = Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex');
    await server.addCorpus('mixed', { 'good.txt': ENGLISH, 'photo.txt': image });
    for (const job of [await index('mixed'), await index('mixed')]) {
      expect(job).toMatchObject({ status: 'completed', result: { texts: 1, words: 17 } });
      expect(job.warnings).toEqual([{ file: 'photo.txt', message: expect.stringContaining('skipped') }]);
    }
  });

  test('decide the language, and one in another is reported', async () => {
    await server.addCorpus('bilingual', { 'en.txt': ENGLISH.repeat(10), 'fr.txt': FRENCH.repeat(2) });
    const job = await index('bilingual');
    expect(job.result.language).toBe('en');
    expect(job.warnings).toEqual([
      { file: null, message: expect.stringMatching(/French.*was left out.*--lang fr/) },
      { file: 'fr.txt', message: expect.stringContaining('French') },
    ]);
  });

  test('that are removed leave the index, and nothing is read again', async () => {
    const { items } = await server.addCorpus(
      'shrinking',
      { 'a.txt': 'Red wine and red wine.', 'b.txt': 'Red tape.' },
      'en',
    );
    const counts = () =>
      sql`
      select ngram, frequency, ngrams.documents from ngrams join corpora on id = corpus_id
      where name = 'shrinking' and ngram like 'red%' order by 1`.values();
    await index('shrinking');
    expect([...(await counts())]).toEqual([
      ['red', 3, 2],
      ['red wine', 2, 1],
    ]);

    await server.delete(`/v1/corpora/shrinking/documents/${items[0].id}`);
    expect((await index('shrinking')).result).toMatchObject({ texts: 1, words: 2, newDocuments: 0 });
    expect([...(await counts())]).toEqual([['red', 1, 1]]);
    expect((await sql`select from documents where id = ${items[0].id}`).count).toBe(0);
  });
});

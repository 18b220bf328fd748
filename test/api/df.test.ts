import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeEach, describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/command.ts';
import { startServer } from '../support/server.ts';
import { atEnd } from '../support/services.ts';

const KEY = 'k3y-of-the-operator';

/** Stands in for each service, and for a proxy. `answer` is set by each test. */
async function startService() {
  const service = { requests: [], answer: () => ({}), url: '' };
  const listener = createServer(async (request, response) => {
    const seen = {
      at: Date.now(),
      method: request.method,
      target: request.url,
      headers: request.headers,
      body: await text(request),
    };
    service.requests.push(seen);
    const reply = service.answer(new URL(request.url, service.url), seen);
    if (reply) response.writeHead(reply.status ?? 200, reply.headers).end(JSON.stringify(reply.body));
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  atEnd(() => listener.close().closeAllConnections());
  service.url = `http://127.0.0.1:${listener.address().port}`;
  return service;
}

const service = await startService();
const proxy = await startService();
const quick = { requestsPerSecond: 1000 };
const template = {
  type: 'template',
  url: `${service.url}/count?q={word}&key=\${DF_KEY}`,
  pointer: '/hits/a~1b',
  ...quick,
};
const fetchers = {
  search: {
    type: 'opensearch',
    url: service.url.replace('//', `//reader:\${DF_KEY}@`).concat('/news/'),
    field: 'body',
    ...quick,
  },
  wiki: { type: 'mediawiki', url: `${service.url}/w/api.php`, ...quick },
  counts: template,
  impatient: { ...template, timeoutSeconds: 0.2 },
  busy: template,
  slow: { ...template, requestsPerSecond: 0.001 },
  proxied: { ...template, proxy: proxy.url },
};
const folder = scratchFolder({ 'fetchers.json': JSON.stringify(fetchers) });
const server = await startServer({
  env: { TERMLOOM_DF_FETCHERS: join(folder, 'fetchers.json'), DF_KEY: KEY },
});

const hits = (count) => ({ body: { hits: { 'a/b': count } } });
const lookUp = (source, words, more) => server.post(`/v1/df-sources/${source}/lookup`, { words, ...more });
const create = (name, fetcher = name) => server.post('/v1/df-sources', { name, fetcher, documents: 1000 });
async function importTable(source, content, options) {
  const [{ id: file }] = (await server.upload('/v1/files', { 'df.csv': content })).items;
  return server.runJob({ type: 'df-import', options: { source, file, ...options } });
}
const OLD_AND_NEW = 'word,df,saved\nold,5,2001-01-01\nnew,0,\n';

beforeEach(() => {
  service.requests.length = 0;
});

describe('stored values', () => {
  test('tell fresh from stale, and unknown from zero, with fetching off', async () => {
    await importTable('table', OLD_AND_NEW, { documents: 1000 });
    expect((await lookUp('table', ['old', 'new', 'New', '', 'nul\0'], { idfType: 3 })).items).toMatchObject([
      { df: 5, status: 'stale', idf: Math.log(1000.5 / 5.5) },
      { df: 0, status: 'fresh', idf: Math.log(1000.5 / 0.5) },
      ...Array(3).fill({ df: null, status: 'unknown', idf: null }),
    ]);
    expect(await server.get('/v1/df-sources/table')).toMatchObject({ values: 2, expired: 1, fetcher: null });
  });

  test('survive export and import by command, with their dates', async () => {
    const exported = await server.termloom(['df', 'export', 'table']);
    await server.termloom(['df', 'import', 'twin', '-', '--documents', '9'], { input: exported.stdout });
    expect(await server.list('/v1/df-sources/twin/values?limit=1')).toEqual(
      await server.list('/v1/df-sources/table/values'),
    );
  });

  test('a bad file changes nothing, even with replace', async () => {
    const { error } = await importTable('table', 'word,df\nhub,3\nrotor,many\n', { replace: true });
    expect(error).toBe('df.csv:3: "many" is not a number of documents');
    expect(await server.get('/v1/df-sources/table')).toMatchObject({ values: 2 });
  });
});

describe('fetching', () => {
  test('from Elasticsearch or OpenSearch counts a phrase, once', async () => {
    service.answer = (_, { body }) => ({
      body: { count: body.includes('match_all') ? 500 : 7, _shards: { failed: 0 } },
    });
    expect(await server.post('/v1/df-sources', { name: 'search', fetcher: 'search' })).toMatchObject({
      documents: 500,
    });
    for (const _ of [1, 2])
      expect((await lookUp('search', ['rotor "x"'])).items).toMatchObject([{ df: 7, status: 'fresh' }]);
    expect(service.requests.slice(1)).toMatchObject([
      {
        method: 'POST',
        target: '/news/_count',
        headers: { authorization: `Basic ${btoa(`reader:${KEY}`)}` },
        body: JSON.stringify({ query: { match_phrase: { body: 'rotor "x"' } } }),
      },
    ]);
    service.answer = () => ({ body: { count: 3, _shards: { failed: 1 } } });
    expect(await lookUp('search', ['hub'])).toMatchObject({
      items: [{ df: null }],
      warning: expect.stringContaining('shards'),
    });
  });

  test('from MediaWiki quotes the phrase, and waits out a lag', async () => {
    await create('wiki');
    service.answer = ({ searchParams }) =>
      service.requests.length === 1
        ? { headers: { 'retry-after': '0' }, body: { error: { code: 'maxlag' } } }
        : {
            body: {
              query: {
                searchinfo: { totalhits: searchParams.get('srsearch') === '"a  insource:b"' ? 43 : 0 },
              },
            },
          };
    expect((await lookUp('wiki', ['a" insource:b'])).items).toMatchObject([{ df: 43 }]);
  });

  test('by template renews what has expired, and leaves what is fresh', async () => {
    await create('counts');
    await importTable('counts', OLD_AND_NEW);
    service.answer = () => hits('12');
    expect((await lookUp('counts', ['old', 'new', 'a&b=é'])).items.map(({ df }) => df)).toEqual([12, 0, 12]);
    expect(service.requests.map(({ target }) => target)).toEqual([
      `/count?q=old&key=${KEY}`,
      `/count?q=a%26b%3D%C3%A9&key=${KEY}`,
    ]);
  });

  test.each([
    ['an error', { status: 500, body: KEY }, 'status 500'],
    ['a redirection', { status: 302, headers: { location: `${proxy.url}/` } }, 'status 302'],
    ['no count', hits(-1), 'no count'],
    ['silence', undefined, 'no answer in 0.2 s'],
  ])('falls back on stale values after %s, and gives no key away', async (name, reply, reason) => {
    const source = name.replace(' ', '-');
    await create(source, reply ? 'counts' : 'impatient');
    await importTable(source, OLD_AND_NEW);
    service.answer = () => reply;
    const result = await lookUp(source, ['old', 'a', 'b', 'c', 'd']);
    expect(result.items.slice(0, 2)).toMatchObject([{ df: 5, status: 'stale' }, { df: null }]);
    expect(result.warning).toContain(reason);
    expect(service.requests.length).toBeLessThanOrEqual(3);
    expect(proxy.requests).toEqual([]);
    expect(JSON.stringify([result, server.output, await server.get('/v1/df-fetchers')])).not.toContain(KEY);
  });

  test('honours Retry-After, and a long one stops later requests too', async () => {
    await create('busy');
    const refusal = (after) => ({ status: 429, headers: { 'retry-after': after } });
    service.answer = () =>
      [refusal('1'), hits(4)][service.requests.length - 1] ??
      refusal(new Date(Date.now() + 3_600_000).toUTCString());
    expect((await lookUp('busy', ['a', 'b'])).items.map(({ df }) => df)).toEqual([4, null]);
    expect(service.requests[1].at - service.requests[0].at).toBeGreaterThanOrEqual(990);
    expect((await lookUp('busy', ['c'])).warning).toContain('no turn');
    expect(service.requests).toHaveLength(3);
  });

  test("shares one rate limit between a worker's task and the API", async () => {
    await create('slow');
    await server.addCorpus('note', { 'note.txt': 'hub hub rotor' }, 'en');
    service.answer = () => hits(10);
    const job = await server.runJob({ type: 'tfidf', corpus: 'note', options: { reference: 'slow' } });
    expect(job.warnings).toMatchObject([{ message: expect.stringContaining('rate limit') }]);
    expect((await lookUp('slow', ['hub', 'rotor'])).items.map(({ df }) => df)).toEqual([10, null]);
    expect(service.requests).toHaveLength(1);
  });

  test('goes through a proxy', async () => {
    await create('proxied');
    proxy.answer = () => hits(8);
    expect((await lookUp('proxied', ['hub'])).items).toMatchObject([{ df: 8 }]);
    expect([service.requests, proxy.requests[0].target]).toEqual([
      [],
      `${service.url}/count?q=hub&key=${KEY}`,
    ]);
  });

  test.each([
    [{ url: service.url }],
    [{ fetcher: service.url }],
    [{ fetcher: template }],
    [{ fetcher: 'constructor' }],
  ])('a client cannot name an endpoint: %#', async (settings) => {
    const { status } = await server.request('POST', '/v1/df-sources', {
      name: 'mine',
      documents: 1,
      ...settings,
    });
    expect([400, 422]).toContain(status);
    expect(service.requests).toEqual([]);
  });
});

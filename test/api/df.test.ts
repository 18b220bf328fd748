import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { packageManifest, packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder } from '../support/command.ts';
import { startService } from '../support/count-service.ts';
import { startServer } from '../support/server.ts';
import { inspect } from '../support/services.ts';

const KEY = 'k3y-of-the-operator';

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
  signed: { type: 'mediawiki', url: `${service.url}/w/api.php`, contact: 'terms@example.org', ...quick },
  engine: { ...template, pointer: '/hits/total/value' },
  counts: template,
  impatient: { ...template, timeoutSeconds: 0.2 },
  busy: template,
  slow: { ...template, requestsPerSecond: 0.001 },
  proxied: { ...template, proxy: proxy.url },
};
const folder = scratchFolder({ 'fetchers.json': JSON.stringify(fetchers) });
const server = await startServer({
  env: { TERMLOOM_DF_FETCHERS: join(folder, 'fetchers.json'), DF_KEY: KEY, no_proxy: '*' },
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

describe('counts that are not exact', () => {
  const total = (value, relation, more) => ({
    headers: { 'retry-after': '0' },
    body: { timed_out: false, hits: { total: { value, relation } }, ...more },
  });
  const stored = (source) => server.list(`/v1/df-sources/${source}/values`);

  test('a lower bound is kept as one, and asked for once', async () => {
    await create('capped', 'engine');
    service.answer = ({ searchParams }) =>
      searchParams.get('q') === 'hub' ? total(100, 'gte') : total(7, 'eq');
    for (const _ of [1, 2]) {
      expect(await lookUp('capped', ['hub', 'rotor'])).toMatchObject({
        items: [
          { df: 100, lowerBound: true, status: 'fresh', idf: Math.log(10) },
          { df: 7, lowerBound: false },
        ],
        warning: null,
      });
    }
    expect(service.requests).toHaveLength(2);
    expect(await server.get('/v1/df-sources/capped')).toMatchObject({ values: 2, lowerBounds: 1 });
  });

  test.each(['tsv', 'xlsx'])('a bound is still one after export and import as %s', async (format) => {
    const file = join(folder, `capped.${format}`);
    await server.termloom(['df', 'export', 'capped', '--out', file]);
    await server.termloom(['df', 'import', format, file, '--documents', '1000']);
    expect(await stored(format)).toEqual(await stored('capped'));
  });

  test('commands show a bound', async () => {
    const got = await server.termloom(['df', 'get', 'tsv', 'hub']);
    expect(got.stdout).toMatch(/\tlowerBound\nhub\t100\t.*\ttrue\n$/);
    await server.addCorpus('hubs', { 'hubs.txt': 'hub rotor' }, 'en');
    const weighed = await server.termloom(['tfidf', '--corpus', 'hubs', '--reference', 'tsv']);
    expect(weighed.stdout).toMatch(/\tlowerBound\n.*\trotor\t.*\tfalse\n.*\thub\t.*\ttrue\n$/);
    expect(weighed.stderr).toContain('only lower bounds');
  });

  test('a partial count is tried again, and else unknown, without holding up other words', async () => {
    await create('partial', 'engine');
    service.answer = ({ searchParams }) =>
      searchParams.get('q') === 'hub' && service.requests.length > 10
        ? total(7, 'eq')
        : total(0, 'eq', { timed_out: true });
    expect(await lookUp('partial', ['a', 'of', 'the', 'hub'])).toMatchObject({
      items: [...Array(3).fill({ df: null, status: 'unknown' }), { df: 7 }],
      warning: 'fetcher "engine": its search timed out',
    });
    expect(service.requests).toHaveLength(11);
    expect(await stored('partial')).toMatchObject([{ word: 'hub' }]);
  });

  test('a bound is no number of documents', async () => {
    service.answer = () => ({ body: { count: 10, terminated_early: true } });
    const { body } = await server.request('POST', '/v1/df-sources', { name: 'short', fetcher: 'search' });
    expect(JSON.stringify(body)).toContain('only a lower bound');
    expect((await server.request('GET', '/v1/df-sources/short')).status).toBe(404);
  });

  test('a busy wiki is asked again, and told who asks', async () => {
    await create('signed');
    service.answer = () =>
      service.requests.length === 1
        ? { headers: { 'retry-after': '0' }, body: { error: { code: 'cirrussearch-too-busy-error' } } }
        : { body: { query: { searchinfo: { totalhits: 900, approximate_totalhits: '' } } } };
    expect((await lookUp('signed', ['hub'])).items).toMatchObject([{ df: 900, lowerBound: true }]);
    expect(service.requests[0].headers['user-agent'].split(' ')).toEqual([
      `termloom/${packageManifest().version}`,
      '(terms@example.org)',
      expect.stringMatching(/^undici\/\d/),
    ]);
  });

  test('the migration doubts a fetched 0 or 10,000, and the 0 is fetched anew', async () => {
    await create('early', 'engine');
    const table = 'word,df\nhub,10000\nrotor,0\nvane,7\n';
    await importTable('early', table);
    await importTable('typed', table, { documents: 20_000 });
    const migration = readFileSync(packagePath('migrations', '0001_termbases.sql'), 'utf8')
      .split('--> statement-breakpoint')
      .filter((statement) => statement.includes('"df_values"'))
      .join('');
    await inspect(server.env.DATABASE_URL).unsafe(
      `alter table df_values drop column lower_bound; ${migration}`,
    );
    expect((await stored('typed')).map(({ lowerBound }) => lowerBound)).toEqual([false, false, false]);
    service.answer = () => total(3, 'eq');
    expect((await lookUp('early', ['hub', 'rotor', 'vane'])).items).toMatchObject([
      { df: 10_000, lowerBound: true },
      { df: 3, lowerBound: false },
      { df: 7, lowerBound: false },
    ]);
  });
});

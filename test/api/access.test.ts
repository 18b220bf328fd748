import { request } from 'node:http';
import { describe, expect, test } from 'vitest';
import { termloom } from '../support/command.ts';
import { startServer } from '../support/server.ts';
import { inspect } from '../support/services.ts';

const open = await startServer({ workers: 0 });
const guarded = await startServer({ workers: 0 });
const { paths } = await open.get('/openapi.json');
const tokens = (...args) => termloom(['tokens', ...args], { env: guarded.env });
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const [read, write, admin] = await Promise.all(
  ['read', 'write', 'admin'].map(async (scope) =>
    (await tokens('create', scope, '--scope', scope)).stdout.trim(),
  ),
);

const BOARD = ['GET /queues', 'GET /queues/api/queues', 'GET /queues/static/images/logo.svg'];

/** `fetch` will not send a Host of our choosing. */
function statusWith(headers) {
  return new Promise((resolve, reject) => {
    request(`${open.url}/v1/corpora`, { headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });
}

describe('a server without tokens', () => {
  test.each([
    [{}, 200],
    [{ host: 'localhost:1234', origin: 'http://localhost:1234' }, 200],
    [{ host: 'rebound.example' }, 403],
    [{ host: '127.0.0.1.rebound.example' }, 403],
    [{ origin: 'https://elsewhere.example' }, 403],
    [{ origin: 'http://127.0.0.1:1' }, 403],
    [{ origin: 'null' }, 403],
  ])('answers %j with %i', async (headers, status) => {
    expect(await statusWith(headers)).toBe(status);
  });

  test.each([
    [['--host', '0.0.0.0'], {}],
    [[], { TERMLOOM_ALLOWED_HOSTS: 'terms.example' }],
  ])('refuses to be exposed by %j %j', async (args, env) => {
    const { status, stderr } = await termloom(['serve', '--port', '0', ...args], {
      env: { ...open.env, ...env },
    });
    expect(status).toBe(2);
    expect(stderr).toContain('termloom tokens create');
  });
});

describe('a server with tokens', () => {
  const routes = Object.entries(paths)
    .flatMap(([path, operations]) =>
      Object.keys(operations).map((method) => `${method.toUpperCase()} ${path}`),
    )
    .concat('GET /openapi.json', 'GET /v1/no-such-route', ...BOARD);
  const answering = async (among, headers, isRefusal) => {
    const found = [];
    for (const route of among) {
      const [method, path] = route.split(' ');
      const { status } = await guarded.request(method, path.replace(/\{\w+\}/g, '1'), undefined, headers);
      if (!isRefusal(status)) found.push(route);
    }
    return found.sort();
  };

  test.each([[{}], [bearer('tlm_wrong')], [{ cookie: 'termloom_token=' }]])(
    'opens no route but its health checks to %j',
    async (headers) => {
      expect(routes.length).toBeGreaterThan(25);
      expect(await answering(routes, headers, (status) => status === 401)).toEqual([
        'GET /healthz',
        'GET /readyz',
      ]);
    },
  );

  test('lets a read token change nothing', async () => {
    const changing = routes.filter((route) => !route.startsWith('GET'));
    const onlyReading = /^(POST|DELETE) \/v1\/access$|^POST .*\/(patterns|lookup|search|mark|marks|matches)$/;
    const allowed = await answering(changing, bearer(read), (status) => status === 403);
    expect(allowed.filter((route) => !onlyReading.test(route))).toEqual([]);
    expect((await guarded.request('GET', '/v1/corpora', undefined, bearer(read))).status).toBe(200);
  });

  test('keeps operators’ routes from a write token', async () => {
    const refused = await answering(routes, bearer(write), (status) => status !== 403);
    const operators = routes.filter((route) =>
      /^(POST|PUT|DELETE) \/v1\/(schedules|df-sources)(?!.*lookup)/.test(route),
    );
    expect(refused).toEqual([...operators, ...BOARD].sort());
    const purge = { type: 'df-purge', options: { source: 'web', days: 0 } };
    expect((await guarded.request('POST', '/v1/jobs', purge, bearer(write))).status).toBe(403);
    expect(await answering(refused, bearer(admin), (status) => status !== 403)).toEqual([]);
  });

  test('signs a browser in with a cookie that scripts cannot read', async () => {
    const cookie = (await guarded.request('POST', '/v1/access', undefined, bearer(write))).headers.get(
      'set-cookie',
    );
    expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
    const { body } = await guarded.request('GET', '/v1/access', undefined, { cookie: cookie.split(';')[0] });
    expect(body).toEqual({ scope: 'write', needsToken: true });
  });

  test('takes the token of a command from TERMLOOM_TOKEN', async () => {
    expect(await guarded.termloom(['corpora'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('TERMLOOM_TOKEN'),
    });
    expect((await guarded.termloom(['corpora'], { env: { TERMLOOM_TOKEN: read } })).status).toBe(0);
  });

  test('neither stores nor logs a secret', async () => {
    const stored = JSON.stringify(await inspect(guarded.env.DATABASE_URL)`select * from api_tokens`);
    expect(stored).toContain('admin');
    for (const secret of [read, write, admin, new URL(guarded.env.DATABASE_URL).password]) {
      expect(stored + guarded.output.stderr).not.toContain(secret);
    }
  });

  test('forgets a revoked token at once, and stays closed after the last', async () => {
    await Promise.all(['read', 'write', 'admin'].map((name) => tokens('revoke', name)));
    for (const headers of [bearer(admin), {}]) {
      expect((await guarded.request('GET', '/v1/corpora', undefined, headers)).status).toBe(401);
    }
  });
});

test('limits answer 413 and 429', async () => {
  const server = await startServer({
    workers: 0,
    env: { TERMLOOM_MAX_ACTIVE_JOBS: '1', TERMLOOM_MAX_REQUESTS_PER_MINUTE: '6' },
  });
  await server.addCorpus('one', { 'a.txt': 'Some words.' });
  expect((await server.request('POST', '/v1/corpora', { name: 'x'.repeat(17 * 2 ** 20) })).status).toBe(413);
  await server.post('/v1/jobs', { type: 'index', corpus: 'one' });
  const full = await server.request('POST', '/v1/jobs', { type: 'index', corpus: 'one' });
  expect(full.body).toMatchObject({
    status: 429,
    detail: expect.stringContaining('TERMLOOM_MAX_ACTIVE_JOBS'),
  });

  expect((await server.request('GET', '/v1/corpora')).status).toBe(200);
  const hasty = await server.request('GET', '/v1/corpora');
  expect(hasty.body.status).toBe(429);
  expect(Number(hasty.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await server.request('GET', '/healthz')).status).toBe(200);
});

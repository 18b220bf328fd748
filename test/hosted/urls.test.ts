import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeServer, targetOf } from '../../db/connection/target.ts';
import { formatDatabaseUrl, parseDatabaseUrl, settingsIn } from '../../db/connection/url.ts';
import { parseRedisUrl } from '../../workers/runners/queue/backends/redis-url.ts';

test.each([
  ['postgresql://', {}],
  [
    'postgres://me:p%40ss%2F@db:6432/my%20db',
    { user: 'me', password: 'p@ss/', host: 'db', port: '6432', dbname: 'my db' },
  ],
  ['postgres://me:50%:of@f?#@db', { user: 'me', password: '50%:of@f?#', host: 'db' }],
  ['postgres://db?user=me@server&password=a+b=c', { host: 'db', user: 'me@server', password: 'a+b=c' }],
  ['postgres://db:1/x?host=other&port=2&dbname=y', { host: 'other', port: '2', dbname: 'y' }],
  ['postgres://?options=-c+a%3D1+-c+b%3D2', { options: '-c a=1 -c b=2' }],
  ['postgres://?options=-c%20timezone%3DUTC+3', { options: '-c timezone=UTC+3' }],
  ['postgres://?search_path=a,%20b&options=-cx%3D1', { options: '-cx=1 -c search_path=a,\\ b' }],
  ['postgres://?schema=terms&connection_limit=1&supa=base-pooler.x', { options: '-c search_path=terms' }],
  ['postgres://?application_name=mine&keepalives=1', {}],
  ['postgres://?ssl=true', { sslmode: 'verify-full' }],
  ['postgres://?sslmode=require&ssl=true', { sslmode: 'require' }],
])('%s is read', (url, keywords) => {
  expect(parseDatabaseUrl(url)).toEqual(keywords);
});

test.each([
  ['postgres://[2001:db8::1]:6432,[::1],db/x', ['[2001:db8::1]:6432', '[::1]:5432', 'db:5432']],
  ['postgres:///x?host=a,b&port=7', ['a:7', 'b:7']],
  ['postgres://me@%2Frun%2FPg:7/x', ['/run/Pg/.s.PGSQL.7']],
  ['postgres://me@/x?host=/run/pg', ['/run/pg/.s.PGSQL.5432']],
  ['postgres://db/x?hostaddr=192.0.2.1', ['192.0.2.1:5432']],
])('%s names its servers', (url, servers) => {
  expect(targetOf(url).servers.map(describeServer)).toEqual(servers);
});

test('PG variables fill in only what the URL leaves out', () => {
  const env = { PGHOST: 'other', PGPORT: '7', PGPASSWORD: 'secret', PGSSLMODE: 'require' };
  expect(parseDatabaseUrl('postgres://db?sslmode=disable', env)).toEqual({
    host: 'db',
    port: '7',
    password: 'secret',
    sslmode: 'disable',
  });
});

test('any text survives being written as a URL', () => {
  const text = fc.string({ minLength: 1, unit: fc.constantFrom(...'a%20+&=?#@/:\\ é\n') });
  fc.assert(
    fc.property(fc.record({ user: text, password: text, dbname: text, options: text }), (keywords) => {
      expect(parseDatabaseUrl(formatDatabaseUrl(keywords))).toEqual({ ...keywords });
    }),
    { seed: 1 },
  );
});

test('settings are found in each spelling', () => {
  expect([...settingsIn('-c a=1 -cb=x\\ y --search-path=z')]).toEqual([
    ['a', '1'],
    ['b', 'x y'],
    ['search_path', 'z'],
  ]);
});

test.each([
  ['postgres://me:hunter2/x@db/x', 'percent-encoded'],
  ['postgres://me:1234/hunter2@db/x', 'percent-encoded'],
  ['postgres://db?password=a&hunter2', 'percent-encoded'],
  ['postgres://[::1/x', 'percent-encoded'],
  ['postgres://me:hunter2@db:70000', 'a port must be'],
  ['postgres://me:hunter2@/?host=a,b,c&port=1,2', 'as many ports'],
  ['postgres://me:hunter2@db?sslmode=yes', 'sslmode must be one of'],
  ['postgres://me:hunter2@db?target_session_attrs=standby', 'target_session_attrs must be'],
  ['postgres://me:hunter2@db?sslrootcert=/no/such.pem', 'cannot read sslrootcert /no/such.pem'],
  ['postgres://me:hunter2@db?service=terms', 'service, which termloom does not support'],
  ['redis://:hunter2/x@queue', 'percent-encoded'],
  ['redis://:1234/hunter2@queue', 'percent-encoded'],
  ['redis://:hunter2%@queue', 'percent-encoded'],
])('%s is refused without its password', (url, message) => {
  const read = () => (url.startsWith('redis') ? parseRedisUrl(url) : targetOf(url));
  expect(read).toThrow(message);
  expect(read).not.toThrow(/hunter2|1234/);
});

test('a sentinel URL names hosts, a master and a database', () => {
  const { urls, ...rest } = parseRedisUrl(
    'rediss+sentinel://:pw@a,[::1]:7/main/2?sentinelPassword=other&family=6',
  );
  expect(urls.map(String)).toEqual(['rediss://:pw@a:26379/2?family=6', 'rediss://:pw@[::1]:7/2?family=6']);
  expect(rest).toEqual({ master: 'main', sentinelPassword: 'other' });
});

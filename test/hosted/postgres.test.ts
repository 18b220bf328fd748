import { chmodSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { connect, takeLock } from '../../db/client.ts';
import { FailoverPool } from '../../db/connection/node-postgres.ts';
import { probeDatabase } from '../../db/connection/probe.ts';
import { targetOf } from '../../db/connection/target.ts';
import { cutOffTasks, labelTransaction } from '../../db/jobs/tasks.ts';
import { homeSchema } from '../../db/migrate.ts';
import { readSettings } from '../../services/settings.ts';
import { withStore } from '../../services/store.ts';
import { postgresBackend } from '../../workers/runners/queue/backends/postgres.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { EXAMPLE_CORPUS } from '../support/corpus.ts';
import { expectExtraction, hasPrograms, startPgBouncer, startPostgres } from '../support/hosted.ts';
import { startServer, startWorker } from '../support/server.ts';
import { eventually, findRedis, freePort, inspect } from '../support/services.ts';

const canRun = hasPrograms('openssl', 'pgbouncer');

describe.runIf(canRun)('a Postgres that is not ours', async () => {
  if (!canRun) return;
  const { folder, port, server, client, adminOf } = await startPostgres([
    'local all all scram-sha-256',
    'hostssl all certified 127.0.0.1/32 cert',
    'hostnossl all encrypted 127.0.0.1/32 reject',
    'hostssl all plain 127.0.0.1/32 reject',
    'host all careless 127.0.0.1/32 password',
    'host all all 127.0.0.1/32 scram-sha-256',
    'host all all ::1/128 scram-sha-256',
  ]);
  const admin = adminOf('postgres');
  for (const role of ['app', 'certified', 'encrypted', 'plain', 'careless', 'tenant', 'nobody']) {
    await admin`create role ${admin(role)} login password 'hunter2/é'`;
  }
  const PASSWORD = 'hunter2%2F%C3%A9';
  const closed = await freePort();
  const at = (user, rest, host = `127.0.0.1:${port}`) => `postgres://${user}:${PASSWORD}@${host}/${rest}`;
  const createDatabase = (name) => admin`create database ${admin(name)} owner app`;
  const open = (url, use = async () => {}) => withStore(readSettings({ DATABASE_URL: url }), 'tests', use);
  const ignore = async () => {};

  /** The session that each driver gets. */
  async function sessions(given, env = {}) {
    const url = await probeDatabase(readSettings({ DATABASE_URL: given, ...env }).databaseUrl);
    const query = `select ssl, inet_client_addr() is null as socket, current_setting('work_mem') as memory,
      current_setting('jit') as jit from pg_stat_ssl where pid = pg_backend_pid()`;
    const [sql, pool] = [connect(url, 'tests', 1), new FailoverPool(targetOf(url), 1, ignore, ignore)];
    try {
      return [(await sql.unsafe(query))[0], (await pool.query(query)).rows[0]];
    } finally {
      await Promise.all([sql.end(), pool.end()]);
    }
  }

  describe('URLs', () => {
    const named = `localhost:${port}`;
    const passfile = join(scratchFolder({ pass: `*:1:*:*:no\n127.0.0.1:${port}:*:app:hunter2/é\n` }), 'pass');
    chmodSync(passfile, 0o600);
    const TLS = { ssl: true };

    test.each([
      ['no sslmode', at('app', 'postgres'), TLS],
      ['disable', at('app', 'postgres?sslmode=disable'), {}],
      ['allow', at('app', 'postgres?sslmode=allow'), {}],
      ['allow, where TLS is a must', at('encrypted', 'postgres?sslmode=allow'), TLS],
      ['prefer, where TLS is refused', at('plain', 'postgres?sslmode=prefer'), {}],
      [
        'require',
        at('app', 'postgres?sslmode=require&channel_binding=require&require_auth=scram-sha-256'),
        TLS,
      ],
      ['direct TLS', at('app', 'postgres?sslmode=require&sslnegotiation=direct'), TLS],
      ['verify-ca', at('app', `postgres?sslmode=verify-ca&sslrootcert=${server.cert}`), TLS],
      [
        'verify-full',
        at('app', `postgres?sslmode=verify-full&sslrootcert=${server.cert}&hostaddr=127.0.0.1`, named),
        TLS,
      ],
      [
        'a client certificate',
        `postgres://certified@127.0.0.1:${port}/postgres?sslcert=${client.cert}&sslkey=${client.key}`,
        TLS,
      ],
      [
        'options',
        at('app', 'postgres?options=-c%20work_mem%3D7MB%20-c%20jit%3Don'),
        { ...TLS, memory: '7MB', jit: 'on' },
      ],
      ['a setting as a parameter', at('app', 'postgres?work_mem=7MB'), { ...TLS, memory: '7MB' }],
      [
        'a socket as the host',
        at('app', 'postgres?sslmode=require', `${encodeURIComponent(folder)}:${port}`),
        { socket: true },
      ],
      ['a socket as a parameter', at('app', `postgres?host=${folder}&port=${port}`, ''), { socket: true }],
      ['a host that is down', at('app', 'postgres', `127.0.0.1:${closed},127.0.0.1:${port}`), TLS],
      [
        'a host, then a socket',
        at('app', `postgres?host=127.0.0.1,${folder}&port=${closed},${port}`, ''),
        { socket: true },
      ],
      ['a password file', `postgres://app@127.0.0.1:${port}/postgres?passfile=${passfile}`, TLS],
    ])('both drivers connect alike with %s', async (_, url, expected) => {
      const session = { ssl: false, socket: false, memory: '4MB', jit: 'off', ...expected };
      expect(await sessions(url)).toEqual([session, session]);
    });

    test.each([
      ['verify-full of a stranger', at('app', 'postgres?sslmode=verify-full'), /self.signed/],
      [
        'require with another root',
        at('app', `postgres?sslmode=require&sslrootcert=${client.cert}`),
        /self.signed/,
      ],
      [
        'verify-full of another name',
        at('app', `postgres?sslmode=verify-full&sslrootcert=${server.cert}`),
        /altnames/,
      ],
      ['require, where TLS is refused', at('plain', 'postgres?sslmode=require'), /rejects connection/],
      [
        'no channel binding',
        at('careless', 'postgres?sslmode=require&channel_binding=require'),
        /channel_binding/,
      ],
      [
        'a login not asked for',
        at('careless', 'postgres?require_auth=scram-sha-256'),
        /scram-sha-256|require_auth/,
      ],
      ['an unknown parameter', at('app', 'postgres?colour=red'), /parameter "colour"/],
      ['a wrong password', at('app', 'postgres?password=hunter2'), /password authentication failed/],
    ])('both drivers refuse %s', async (_, url, message) => {
      const error = await probeDatabase(url).catch((refusal) => refusal);
      expect(error.message).toMatch(message);
      expect(error.message).not.toContain('hunter2');
      const pool = new FailoverPool(targetOf(url), 1, ignore, ignore);
      await expect(pool.query('select')).rejects.toThrow(message);
      await pool.end();
    });

    const hasIpv6 = Object.values(networkInterfaces())
      .flat()
      .some(({ address }) => address === '::1');
    test.runIf(hasIpv6)('both drivers connect over IPv6', async () => {
      expect(await sessions(at('app', 'postgres', `[::1]:${port}`))).toMatchObject([TLS, TLS]);
    });

    test('both drivers follow the host that can be written to', async () => {
      const spare = await startPostgres(['host all all 127.0.0.1/32 trust']);
      const spareAdmin = spare.adminOf('postgres');
      await spareAdmin`create role app login`;
      await spareAdmin`alter role app set default_transaction_read_only = on`;
      const url = await probeDatabase(at('app', 'postgres', `127.0.0.1:${spare.port},127.0.0.1:${port}`));
      const [sql, pool] = [connect(url, 'moving', 1), new FailoverPool(targetOf(url), 1, ignore, ignore)];
      const query = 'select inet_server_port() as port';
      const ports = async () => [(await sql.unsafe(query))[0].port, (await pool.query(query)).rows[0].port];
      expect(await ports()).toEqual([port, port]);

      await spareAdmin`alter role app reset all`;
      await admin`alter role app set default_transaction_read_only = on`;
      try {
        await admin`select pg_terminate_backend(pid) from pg_stat_activity where usename = 'app'`;
        await eventually(async () => expect(await ports()).toEqual([spare.port, spare.port]));
      } finally {
        await Promise.all([admin`alter role app reset all`, sql.end(), pool.end()]);
      }
    });

    test('a command, its queues and its sandboxes take PG variables', async () => {
      await createDatabase('variables');
      await adminOf('variables')`create schema terms authorization encrypted`;
      const env = {
        DATABASE_URL: `postgres://127.0.0.1:${closed},127.0.0.1:${port}?application_name=mine`,
        PGUSER: 'encrypted',
        PGPASSWORD: 'hunter2/é',
        PGDATABASE: 'variables',
        PGSSLMODE: 'allow',
        PGTARGETSESSIONATTRS: 'any',
        PGOPTIONS: '-c search_path=terms',
      };
      const result = await termloom(['extract', EXAMPLE_CORPUS, '--corpus', 'pumps', '--workers', '1'], {
        env,
      });
      expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('\nheat pump\t') });
    });
  });

  describe('schemas', async () => {
    await createDatabase('shared');
    const sql = adminOf('shared');
    const ODD = 'Tenant\'s "terms".$&';
    await sql.unsafe(`create schema "${ODD.replaceAll('"', '""')}" authorization tenant`);
    await sql`create schema plain authorization plain`;
    const first = at('app', 'shared');
    const second = at(
      'tenant',
      `shared?search_path=${encodeURIComponent(`"${ODD.replaceAll('"', '""')}",public`)}`,
    );
    const schemasOf = async (table) =>
      (await sql`select schemaname from pg_tables where tablename = ${table} order by 1`).map(
        (row) => row.schemaname,
      );

    test('two installations in one database keep their tables and queues apart', async () => {
      const one = await startServer({ env: { DATABASE_URL: first }, workers: 0 });
      await one.addCorpus('pumps', { 'a.txt': 'A valve.' }, 'en');
      const waiting = await one.post('/v1/jobs', { type: 'extract', corpus: 'pumps' });
      const other = await startServer({ env: { DATABASE_URL: second } });
      await expectExtraction(other);
      expect((await sql`select from public.tasks where job_id = ${waiting.id} and starts = 0`).count).toBe(1);
      expect(await schemasOf('corpora')).toEqual([ODD, 'public']);
      expect(await schemasOf('job_dependency')).toEqual([ODD, 'bullmq']);
      const stored = await sql`
        select distinct attstorage from pg_attribute join pg_class c on c.oid = attrelid
        where atttypid = 'bytea'::regtype and relname = 'blob_chunks'`;
      expect([...stored]).toEqual([{ attstorage: 'e' }]);
      await Promise.all([one.stop(), other.stop()]);
    });

    test('and neither waits for the locks of the other, nor ends its tasks', async () => {
      const [one, other] = [inspect(first), inspect(second)];
      await one.begin(async (held) => {
        await takeLock(held, 'termloom corpus', 1);
        await held`select from tasks`;
        await labelTransaction(held, { jobId: 'copied', id: 1 });
        const tryLock = (database) =>
          database.begin(async (waiter) => {
            await waiter`set local lock_timeout = 50`;
            await takeLock(waiter, 'termloom corpus', 1);
          });
        await tryLock(other);
        await expect(tryLock(one)).rejects.toThrow('lock timeout');
        await cutOffTasks(other, 'copied');
        expect((await held`select`).count).toBe(1);
      });
    });

    test('an installation in public is still found once its role has a schema too', async () => {
      await sql`create schema app authorization app`;
      expect(await open(first, ({ database }) => homeSchema(database))).toBe('public');
    });

    test('a role needs no right on public, and is told if it has no schema', async () => {
      await expect(open(at('nobody', 'postgres'))).rejects.toThrow(
        'may not create tables in the schema "public"',
      );
      await sql`revoke all on schema public from public`;
      await Promise.all([1, 2, 3].map(() => open(at('plain', 'shared'))));
      expect(await schemasOf('corpora')).toContain('plain');
      await expect(open(at('nobody', 'shared'))).rejects.toThrow('no schema on the search_path');
    });

    test('a role that has public, and may not create schemas, keeps its queues there', async () => {
      await createDatabase('granted');
      await adminOf('granted')`grant create on schema public to tenant`;
      await open(at('tenant', 'granted'), async ({ url, database }) => {
        await (await postgresBackend(url, database, ignore)).close();
        expect((await database`select from public.job_dependency`).count).toBe(0);
      });
    });
  });

  describe('PgBouncer', async () => {
    const modes = ['pool_mode=transaction', 'pool_mode=statement', 'pool_size=1'];
    const backend = `host=127.0.0.1 port=${port}`;
    const databases = [
      `* = ${backend}`,
      ...modes.map((mode) => `${mode.split('=')[1]} = ${backend} dbname=postgres ${mode}`),
    ];
    const users = { app: 'hunter2/é' };
    const pooler = `127.0.0.1:${await startPgBouncer(databases, users)}`;

    test('with its default settings carries a server and two workers, with queues in Postgres', async () => {
      await createDatabase('pooled');
      const env = { DATABASE_URL: at('app', 'pooled', pooler) };
      const members = await Promise.all([
        startServer({ env, workers: 0 }),
        startWorker(env),
        startWorker(env),
      ]);
      await expectExtraction(members[0]);
      expect(members.flatMap((member) => member.logs()).filter(({ level }) => level > 30)).toEqual([]);
      for (const { stderr } of await Promise.all(members.map((member) => member.stop()))) {
        expect(stderr).not.toContain('Warning');
      }
    });

    test.runIf(await findRedis())('and a command with queues in Redis', async () => {
      const env = { DATABASE_URL: at('app', 'pooled', pooler), REDIS_URL: await findRedis() };
      const result = await termloom(['extract', EXAMPLE_CORPUS, '--corpus', 'again', '--workers', '1'], {
        env,
      });
      expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('\nheat pump\t') });
    });

    test.each([
      ['transaction', 'transaction or statement mode'],
      ['statement', 'transaction or statement mode'],
      ['1?connect_timeout=1', 'default_pool_size'],
      ['postgres?options=-c%20search_path%3Dterms', 'ALTER ROLE'],
    ])('is refused as /%s', async (rest, message) => {
      await expect(open(at('app', rest, pooler))).rejects.toThrow(message);
    });

    test('is refused if it drops the search path', async () => {
      const lax = await startPgBouncer(databases, users, 'ignore_startup_parameters = options');
      await expect(open(at('app', 'postgres?schema=terms', `127.0.0.1:${lax}`))).rejects.toThrow(
        'drops the search_path',
      );
    });
  });
});

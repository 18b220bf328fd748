import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { connect } from '../../db/client.ts';
import { freePort } from '../../services/embedded/ports.ts';
import { openEmbeddedPostgres } from '../../services/embedded/postgres.ts';
import { atEnd } from './clean-up.ts';

export { atEnd, freePort };

/** Waits until `check` stops throwing, and returns its result. */
export function eventually(check, timeout = 90_000) {
  return vi.waitFor(check, { timeout, interval: 100 });
}

let postgres = null;

/** The URL of a new, empty database. Test files share one real Postgres, which the last of them stops. */
export async function createDatabase() {
  postgres ??= openEmbeddedPostgres(join(tmpdir(), `termloom-test-postgres-${userInfo().uid}`)).then(
    (server) => {
      const admin = connect(server.url, 'tests', 1);
      atEnd(() => admin.end().then(server.release));
      return { url: server.url, admin };
    },
  );
  const { url, admin } = await postgres;
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await admin`create database ${admin(name)}`;
  atEnd(() => admin`drop database ${admin(name)} with (force)`);
  return url.replace('/postgres?', `/${name}?`);
}

/** A connection for looking at what the product stored. */
export function inspect(url) {
  const sql = connect(url, 'tests', 2);
  atEnd(() => sql.end({ timeout: 1 }));
  return sql;
}

export const hasRedisServer = spawnSync('redis-server', ['--version']).status === 0;

/** A Redis of this test's own, which keeps nothing over a restart. */
export async function startRedis(...flags) {
  const port = await freePort();
  let child = null;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start(...more) {
      child = spawn(
        'redis-server',
        ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', ...flags, ...more],
        {
          cwd: tmpdir(),
        },
      );
      let log = '';
      child.stdout.on('data', (text) => {
        log += text;
      });
      await eventually(() => {
        if (!log.includes('Ready to accept')) throw new Error(`Redis did not start: ${log}`);
      }, 30_000);
    },
    async kill() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
  await redis.start();
  atEnd(redis.kill);
  return redis;
}

/** Says that tests are skipped for want of something. In CI nothing may be missing. */
export function reportMissing(what) {
  if (process.env.CI) throw new Error(`${what}, and CI skips no tests`);
  process.stderr.write(`\n${'!'.repeat(80)}\nTESTS SKIPPED: ${what}\n${'!'.repeat(80)}\n`);
}

let redisUrl = null;

/** REDIS_URL, else a `redis-server` from the PATH, else a container, else undefined with a loud message. */
export function findRedis() {
  redisUrl ??= (async () => {
    if (process.env.REDIS_URL) return process.env.REDIS_URL;
    if (hasRedisServer) return (await startRedis()).url;
    try {
      const { RedisContainer } = await import('@testcontainers/redis');
      const container = await new RedisContainer('redis:7-alpine').start();
      atEnd(() => container.stop());
      return container.getConnectionUrl();
    } catch {
      reportMissing('there is no Redis: set REDIS_URL, or install redis-server or Docker');
      return undefined;
    }
  })();
  return redisUrl;
}

/** For `describe.each(await queueBackends())`. */
export async function queueBackends() {
  return (await findRedis()) ? ['postgres', 'redis'] : ['postgres'];
}

/** The environment of a new, empty cluster. */
export async function clusterEnvironment(backend = 'postgres') {
  return {
    DATABASE_URL: await createDatabase(),
    REDIS_URL: backend === 'redis' ? await findRedis() : undefined,
    TERMLOOM_QUEUE_PREFIX: `test-${randomUUID()}`,
  };
}

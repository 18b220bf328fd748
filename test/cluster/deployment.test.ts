import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../formats/io/package-path.ts';
import { QUEUE_NAMES } from '../../workers/contract/queues.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { EXAMPLE_CORPUS } from '../support/corpus.ts';
import { startMember, startWorker } from '../support/server.ts';
import {
  clusterEnvironment,
  createDatabase,
  findRedis,
  freePort,
  hasRedisServer,
  inspect,
  startRedis,
} from '../support/services.ts';

const run = promisify(execFile);

describe('migrations', async () => {
  const env = { DATABASE_URL: await createDatabase() };
  const sql = inspect(env.DATABASE_URL);

  test('are applied once when many processes start together', async () => {
    const results = await Promise.all([1, 2, 3, 4].map(() => termloom(['migrate'], { env })));
    expect(results.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    const journal = JSON.parse(readFileSync(packagePath('migrations', 'meta', '_journal.json'), 'utf8'));
    expect((await sql`select from termloom_migrations`).count).toBe(journal.entries.length);
  });

  test('refuse a newer database, and leave it untouched', async () => {
    await sql`insert into termloom_migrations (hash, created_at) values ('from the future', 99999999999999)`;
    const written = async () =>
      (await sql`select count(*) from pg_class`)[0].count + (await sql`select from processes`).count;
    const before = await written();
    expect(await termloom(['worker'], { env })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('newer version'),
    });
    expect(await written()).toBe(before);
  });

  test('are up to date with the schema', async () => {
    const folder = scratchFolder();
    cpSync(packagePath('migrations'), join(folder, 'migrations'), { recursive: true });
    const flags = [
      '--dialect',
      'postgresql',
      '--casing',
      'snake_case',
      '--schema',
      packagePath('db', 'schema'),
      '--out',
      'migrations',
    ];
    const { stdout } = await run(packagePath('node_modules', '.bin', 'drizzle-kit'), ['generate', ...flags], {
      cwd: folder,
    });
    expect(stdout).toContain('No schema changes');
  });
});

test.runIf(hasRedisServer)('a worker warns of a Redis that evicts', async () => {
  const redis = await startRedis('--maxmemory-policy', 'allkeys-lru');
  const worker = await startWorker({ DATABASE_URL: await createDatabase(), REDIS_URL: redis.url });
  expect(worker.logs().map((line) => line.msg)).toContainEqual(
    expect.stringContaining('allkeys-lru, and should be noeviction'),
  );
  await worker.stop();
});

describe('docker-compose.yml', async () => {
  const text = readFileSync(packagePath('docker-compose.yml'), 'utf8');
  const { services } = parse(text, { merge: true });

  test('has no default secret, and publishes only the API', () => {
    const secrets = text.match(/\$\{\w+_(PASSWORD|TOKEN)[^}]*\}/g);
    expect(secrets.filter((use) => !use.includes(':?'))).toEqual([]);
    expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['api']);
  });

  test('passes .env to every termloom process, and the admin token only to the API', () => {
    const ours = Object.keys(services).filter((name) => services[name].build);
    expect(ours.filter((name) => services[name].env_file === '.env')).toEqual([
      'migrate',
      'api',
      ...QUEUE_NAMES,
    ]);
    expect(ours.filter((name) => services[name].environment.TERMLOOM_ADMIN_TOKEN !== '')).toEqual(['api']);
  });

  test.runIf(await findRedis())('has commands and health checks that work as plain processes', async () => {
    const token = 'a'.repeat(48);
    const env = { ...(await clusterEnvironment('redis')), TERMLOOM_ADMIN_TOKEN: token };
    expect((await termloom(services.migrate.command, { env })).status).toBe(0);
    const ports = {};
    for (const name of ['api', ...QUEUE_NAMES]) {
      ports[name] = await freePort();
      const local = (args) =>
        args.map((arg) => arg.replace('8080', ports[name]).replace('0.0.0.0', '127.0.0.1'));
      const check = () => run(process.execPath, local(services[name].healthcheck.test.slice(2)));
      if (name === 'api') await expect(check()).rejects.toMatchObject({ code: 1 });
      await startMember(local(services[name].command), env, name === 'api' ? 'listening' : 'working');
      await check();
    }
    const args = ['extract', EXAMPLE_CORPUS, '--server', `http://127.0.0.1:${ports.api}`];
    expect((await termloom(args, { env: { TERMLOOM_TOKEN: token } })).stdout).toContain('\nheat pump\t');
  });
});

import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect } from '../../db/client.ts';
import { scratchFolder, start, termloom } from '../support/command.ts';
import { drawnCorpus, EXAMPLE_CORPUS, exampleFiles } from '../support/corpus.ts';
import { closeGate, installGate } from '../support/faults/gate.ts';
import { childrenOf, signalAll, stillAlive } from '../support/processes.ts';
import { startServer, startWorker } from '../support/server.ts';
import { eventually, findRedis } from '../support/services.ts';

// The folder is closed to other users, as root's home is.
const home = join(scratchFolder(), 'a home');
const env = { TERMLOOM_HOME: home, LANG: undefined, LC_ALL: undefined };
const pidFile = join(home, 'postgres', 'data', 'postmaster.pid');
const postmaster = () => Number.parseInt(readFileSync(pidFile, 'utf8'), 10);
const urlWith = (password) =>
  `postgres://termloom:${password}@127.0.0.1:${readFileSync(join(home, 'port'), 'utf8')}/postgres`;
const url = () => urlWith(readFileSync(join(home, 'postgres', 'password'), 'utf8'));
const stored = () => ['--corpus', randomUUID()];
const extract = (...args) => termloom(['extract', ...args, ...stored()], { env });
let expected = '';

async function withSql(use) {
  const sql = connect(url(), 'tests', 1);
  return use(sql).finally(() => sql.end());
}

/** An `extract` that is held in the middle of a task. A server keeps Postgres up only until then. */
async function heldExtract() {
  const server = await startServer({ workers: 0, env });
  await withSql(
    async (sql) => (await sql`select from pg_trigger where tgname = 'gate'`).count || installGate(sql),
  );
  const gate = await closeGate(url(), 'tag');
  const command = start(['extract', EXAMPLE_CORPUS, ...stored()], { env });
  await gate.reached();
  await server.stop();
  return { ...command, gate, others: [postmaster(), ...childrenOf(command.child.pid)] };
}

test('two first commands at once share one new database, and stop it', async () => {
  const [one, two] = await Promise.all([extract(EXAMPLE_CORPUS), extract(EXAMPLE_CORPUS)]);
  expect(one.status, one.stderr).toBe(0);
  expect(one.stdout).toMatch(/^term\tscore\tfrequency\tdocuments/);
  expect(one.stdout.split('\n').slice(1, 6).join()).toContain('heat pump\t');
  expect(two).toMatchObject({ status: 0, stdout: one.stdout });
  expect(existsSync(pidFile)).toBe(false);
  expected = one.stdout;
});

test('Ctrl-C leaves no process behind', async () => {
  const { child, ended, gate, others } = await heldExtract();
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 130, stdout: '' });
  expect(stillAlive(others)).toEqual([]);
  await gate.open();
});

test('after a command is killed, the next takes over its Postgres and clears up', async () => {
  const { child, ended, gate, others } = await heldExtract();
  child.kill('SIGKILL');
  await Promise.all([ended, gate.open()]);
  const server = await startServer({ workers: 0, env });
  expect(postmaster()).toBe(others[0]);
  await eventually(() =>
    withSql(async (sql) => expect((await sql`select from jobs where status = 'running'`).count).toBe(0)),
  );
  await server.stop();
  expect(stillAlive(others)).toEqual([]);
});

test('a command works after Postgres was killed too', async () => {
  const { child, ended, gate, others } = await heldExtract();
  signalAll([child.pid, ...others], 'SIGKILL');
  await Promise.all([ended, gate.open()]);
  expect(await extract(EXAMPLE_CORPUS)).toMatchObject({ status: 0, stdout: expected });
});

test('its Postgres is closed to other users, and comes back if it dies under a server', async () => {
  const server = await startServer({ workers: 0, env });
  const stranger = connect(urlWith('guess'), 'tests', 1);
  await expect(stranger`select`).rejects.toThrow('password authentication failed');
  await stranger.end();
  for (const path of [home, join(home, 'postgres', 'password')]) expect(statSync(path).mode & 0o077).toBe(0);

  const first = postmaster();
  signalAll([first], 'SIGKILL');
  await eventually(() => expect(postmaster()).not.toBe(first));
  await eventually(() => server.get('/readyz'));
  await server.stop();
});

test.runIf(await findRedis())('one embedded worker and three on Redis give the same bytes', async () => {
  const folder = scratchFolder({ ...exampleFiles, ...drawnCorpus([4, 900, 20, 7]) });
  const args = ['extract', folder, '--all', '--format', 'json'];
  const server = await startServer({ backend: 'redis', workers: 0, env: { TERMLOOM_SHARD_TOKENS: '1000' } });
  const workers = await Promise.all([1, 2, 3].map(() => startWorker(server.env)));
  const [embedded, cluster] = [
    await termloom([...args, '--workers', '1', ...stored()], { env }),
    await server.termloom(args),
  ];
  expect(JSON.parse(embedded.stdout).length).toBeGreaterThan(300);
  expect(cluster.stdout).toBe(embedded.stdout);
  expect(workers.filter((worker) => worker.output.stderr.includes('task done')).length).toBeGreaterThan(1);
});

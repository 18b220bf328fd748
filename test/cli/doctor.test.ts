import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { checkEmbedded } from '../../services/doctor/embedded.ts';
import { checkHome } from '../../services/doctor/folders.ts';
import { checkNode } from '../../services/doctor/installation.ts';
import { checkOwnPostgres, checkRedis } from '../../services/doctor/services.ts';
import { openEmbeddedPostgres } from '../../services/embedded/postgres.ts';
import { programFault } from '../../services/embedded/programs.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { smallDisk } from '../support/faults/disk.ts';
import { startServer } from '../support/server.ts';
import { createDatabase, hasRedisServer, inspect, startRedis } from '../support/services.ts';

const troubles = (found) =>
  found
    .filter(({ verdict }) => verdict !== 'ok')
    .map(({ verdict, finding, remedy }) => `${verdict}: ${finding} → ${remedy}`)
    .join('\n');

test('a sound installation has no fault, and no data folder is made', async () => {
  const home = join(scratchFolder(), 'home');
  const { status, stdout } = await termloom(['doctor'], { env: { TERMLOOM_HOME: home } });
  expect(stdout).toMatch(/files intact\n.*trial extraction finds.*programs run.*no database yet.*no fault/s);
  expect([status, existsSync(home)]).toEqual([0, false]);
});

test('lost and damaged files, a lost package, a missing temporary folder and a wrong setting are all named', () => {
  const copy = scratchFolder({ 'models/taggers/de.tagger': 'cut short' });
  for (const name of ['bin', 'dist', 'migrations', 'package.json'])
    cpSync(packagePath(name), join(copy, name), { recursive: true });
  mkdirSync(join(copy, 'node_modules'));
  for (const name of readdirSync(packagePath('node_modules')).filter((one) => one !== 'dictionary-pl'))
    symlinkSync(packagePath('node_modules', name), join(copy, 'node_modules', name));
  const env = { TMPDIR: join(copy, 'absent'), TERMLOOM_PORT: 'eighty' };
  const { status, stdout } = spawnSync(process.execPath, [join(copy, 'bin', 'termloom.js'), 'doctor'], {
    env,
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/FAULT +files are missing in .*: models\/.* and \d+ more\n +Install termloom again/);
  expect(stdout).toMatch(/FAULT +files are damaged in .*: models\/taggers\/de.tagger\n/);
  expect(stdout).toMatch(/FAULT +packages are missing in .*: dictionary-pl\n/);
  expect(stdout).toMatch(/FAULT +the temporary folder .*no such file or folder\n.*set TMPDIR/);
  expect(stdout).toMatch(/FAULT +TERMLOOM_PORT must be/);
  expect([status, stdout.split('\n').at(-2)]).toEqual([1, 'Found 5 faults.']);
});

test('an old Node, and programs that do not run', () => {
  expect(['20.9.0', '20.19.0', '24.1.0'].map((version) => checkNode(version).verdict)).toEqual([
    'fault',
    'ok',
    'ok',
  ]);
  const program = join(scratchFolder({ postgres: 'not a program' }), 'postgres');
  expect(programFault(program, {})).toMatch(/do not run \(.*EACCES\): install termloom again/);
});

test('a data folder below a file, or in a synchronised folder', () => {
  const folder = scratchFolder({ file: '' });
  expect(troubles(checkHome(join(folder, 'file', 'home')))).toMatch(
    /^fault: .*file is a file → .*TERMLOOM_HOME/,
  );
  expect(troubles(checkHome(join(folder, 'OneDrive - Acme', 'home')))).toMatch(/warning: .*synchronised/);
});

test('a disk that is nearly full, or full', ({ skip }) => {
  const disk = smallDisk(8);
  skip(!disk.canFill);
  expect(troubles(checkHome(disk.folder))).toMatch(/^fault: .* has only 8 MiB free → Free some room/);
  disk.fill();
  expect(troubles(checkHome(disk.folder))).toMatch(/^fault: .* is full/);
});

test('the embedded database: running, stopped and left as it was, of another version, and damaged', async () => {
  const home = scratchFolder();
  const data = join(home, 'postgres', 'data');
  const postgres = await openEmbeddedPostgres(home);
  const running = await checkEmbedded(home).finally(postgres.release);
  expect(running.at(-1)).toMatchObject({ verdict: 'ok', finding: expect.stringContaining('answers') });

  const times = () =>
    readdirSync(home, { recursive: true }).map((name) => [name, statSync(join(home, name)).ctimeMs]);
  const before = times();
  expect(troubles(await checkEmbedded(home))).toBe('');
  expect(times()).toEqual(before);

  execFileSync('find', [join(data, 'pg_wal'), '-type', 'f', '-delete']);
  await expect(openEmbeddedPostgres(home)).rejects.toThrow('did not start');
  expect(troubles(await checkEmbedded(home))).toMatch(/^warning: .*checkpoint record.* → .*backup/);
  writeFileSync(join(data, 'PG_VERSION'), '19\n');
  expect(troubles(await checkEmbedded(home))).toMatch(/^fault: .*made by Postgres 19/);
  rmSync(join(data, 'global', 'pg_control'));
  expect(troubles(await checkEmbedded(home))).toMatch(/^fault: .*lacks data\/global\/pg_control → .*backup/);
});

test("one's own Postgres is not migrated, and a wrong password is not repeated", async () => {
  const url = await createDatabase();
  expect(await checkOwnPostgres(url)).toMatchObject([{ verdict: 'ok' }]);
  expect(await inspect(url)`select from pg_tables where schemaname = 'public'`).toHaveLength(0);
  const refused = troubles(await checkOwnPostgres(url.replace(/:\w+@/, ':guessed@')));
  expect(refused).toMatch(/^fault: .*password authentication failed.* → .*DATABASE_URL/);
  expect(refused).not.toContain('guessed');
});

test.runIf(hasRedisServer)('a Redis that wants a password, and one that may evict work', async () => {
  const { url } = await startRedis('--requirepass', 'open', '--maxmemory-policy', 'allkeys-lru');
  expect(troubles(await checkRedis(url, 'termloom'))).toMatch(
    /^fault: cannot reach Redis.*NOAUTH.* → .*REDIS_URL/,
  );
  expect(troubles(await checkRedis(url.replace('//', '//:open@'), 'termloom'))).toMatch(
    /^warning: .*allkeys-lru/,
  );
});

test('a server with no workers', async () => {
  const server = await startServer({ workers: 0 });
  const { status, stdout } = await termloom(['doctor', '--server', server.url]);
  expect(stdout).toMatch(/FAULT +the server at .* has no worker for indexing.*\n +Start "termloom worker"/);
  expect(status).toBe(1);
});

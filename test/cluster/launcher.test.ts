import { spawn } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultHome } from '../../services/embedded/home.ts';
import { openEmbeddedPostgres } from '../../services/embedded/postgres.ts';
import { livePostmaster, pidFile } from '../../services/embedded/postmaster.ts';
import { programOf } from '../../services/embedded/processes.ts';
import { scratchFolder } from '../support/command.ts';
import { stillAlive } from '../support/processes.ts';
import { atEnd } from '../support/services.ts';

test('data lives where each system expects it', () => {
  const user = scratchFolder();
  expect(defaultHome({}, 'darwin', user)).toBe(`${user}/Library/Application Support/termloom`);
  expect(defaultHome({}, 'linux', user)).toBe(`${user}/.local/share/termloom`);
  expect(defaultHome({}, 'win32', user)).toBe(`${user}/AppData/Local/termloom`);
  expect(defaultHome({ LOCALAPPDATA: `${user}/local` }, 'win32', user)).toBe(`${user}/local/termloom`);
  expect(defaultHome({ XDG_DATA_HOME: `${user}/xdg` }, 'darwin', user)).toBe(`${user}/xdg/termloom`);
});

test('a database that the first release made is still found', () => {
  const user = scratchFolder();
  mkdirSync(`${user}/.local/share/termloom/postgres`, { recursive: true });
  for (const system of ['darwin', 'win32'])
    expect(defaultHome({}, system, user)).toBe(`${user}/.local/share/termloom`);
});

test("a stale postmaster.pid makes no stranger pass for Postgres, nor another folder's Postgres", async () => {
  const [home, copy] = [scratchFolder(), scratchFolder()];
  for (const folder of [home, copy]) chmodSync(folder, 0o755);
  const dataIn = (folder) => join(folder, 'postgres', 'data');
  await (await openEmbeddedPostgres(home)).release();
  cpSync(home, copy, { recursive: true });
  // An archiver may drop an empty folder.
  rmdirSync(join(dataIn(copy), 'pg_notify'));
  const running = await openEmbeddedPostgres(home);
  atEnd(running.release);
  const stranger = spawn('sleep', ['600']);
  atEnd(() => stranger.kill());
  const record = readFileSync(pidFile(dataIn(home)), 'utf8');
  const pid = Number.parseInt(record, 10);
  expect(await livePostmaster(home, dataIn(home))).toMatchObject({ pid, status: 'ready' });
  // This is how macOS is asked.
  expect([pid, stranger.pid].map((id) => programOf(id, 'darwin'))).toEqual(['postgres', 'sleep']);

  writeFileSync(pidFile(dataIn(copy)), record.replace(/^\d+/, stranger.pid));
  expect(await livePostmaster(copy, dataIn(copy))).toBeUndefined();
  // As in a backup that was made while the server ran.
  writeFileSync(pidFile(dataIn(copy)), record);
  const second = await openEmbeddedPostgres(copy);
  await second.release();
  expect(second.url).not.toBe(running.url);
  expect(stillAlive([pid, stranger.pid])).toEqual([pid, stranger.pid]);
});

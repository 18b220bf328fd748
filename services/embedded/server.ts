import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, TermloomError } from '../../core/errors.ts';
import { account, nameFromWithin } from './account.ts';
import { executable, postgresPrograms } from './binaries.ts';
import { type DataFolder, POSTGRES_ENVIRONMENT } from './data-folder.ts';
import { isRunning } from './lock.ts';

export const LOOPBACK = '127.0.0.1';

const POLL_MILLISECONDS = 10;
const PATIENCE_MILLISECONDS = 150_000;
/** The backends of a killed server hold its memory for a moment, and block a new one until they notice. */
const START_ATTEMPTS = 20;
const STILL_HELD = /still in use|already exists|TCP\/IP sockets/;
/** Each with the seconds that it is given. After the later ones nothing is lost, but the next start replays the log. */
const STOP_SIGNALS = [
  ['INT', 30],
  ['QUIT', 10],
  ['KILL', 5],
] as const;

const CONFIGURATION = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  max_connections: 300,
  shared_buffers: '64MB',
  work_mem: '32MB',
  wal_level: 'minimal',
  max_wal_senders: 0,
  wal_init_zero: 'off',
  max_logical_replication_workers: 0,
  max_parallel_workers_per_gather: 0,
  io_method: 'sync',
  log_min_messages: 'fatal',
  log_checkpoints: 'off',
};

interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

/** Returns the port of the folder's server: one that runs already, even if a killed command left it, or a new one. */
export async function ensureServer(home: string, folder: DataFolder): Promise<number> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  let launched: { ended: boolean } | undefined;
  for (let attempts = 0; Date.now() < deadline; await sleep(POLL_MILLISECONDS)) {
    const postmaster = livePostmaster(folder);
    if (postmaster?.ready) return postmaster.port;
    if (postmaster || launched?.ended === false) continue;
    if (attempts === START_ATTEMPTS || (attempts > 1 && !STILL_HELD.test(readIfThere(folder.log)))) break;
    await sleep(attempts++ * 20);
    launched = await launch(home, folder);
  }
  const cause = readIfThere(folder.log).trim().split('\n').slice(-3).join(' ');
  throw new TermloomError(`the embedded Postgres did not start (see ${folder.log}): ${cause}`);
}

export async function stopServer(home: string, folder: DataFolder): Promise<void> {
  const pid = livePostmaster(folder)?.pid;
  if (pid === undefined) return;
  for (const [signal, seconds] of STOP_SIGNALS) {
    if (!isRunning(pid, 'postgres')) return;
    sendSignal(home, pid, signal);
    const deadline = Date.now() + seconds * 1000;
    while (isRunning(pid, 'postgres') && Date.now() < deadline) await sleep(POLL_MILLISECONDS);
  }
}

function sendSignal(home: string, pid: number, signal: string): void {
  if (process.platform === 'win32') {
    spawnSync(join(postgresPrograms(home), executable('pg_ctl')), ['kill', signal, String(pid)]);
    return;
  }
  try {
    process.kill(pid, `SIG${signal}`);
    process.kill(pid, 'SIGCONT');
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
}

/** The server is detached, since other commands may go on using it after this one. */
async function launch(home: string, folder: DataFolder): Promise<{ ended: boolean }> {
  // Postgres would take any live process with the recorded id for a running server.
  rmSync(join(folder.data, 'postmaster.pid'), { force: true });
  const lastPort = Number(readIfThere(folder.portFile));
  const port = await freePort(lastPort).catch(() => freePort(0));
  // On a full disk a write would empty the file, and running commands would never find the server again.
  if (port !== lastPort) writeFileSync(folder.portFile, String(port));
  const settings = Object.entries({ ...CONFIGURATION, port }).flatMap(([name, value]) => [
    '-c',
    `${name}=${value}`,
  ]);
  const log = openSync(folder.log, 'w', 0o600);
  const child = spawn(
    join(postgresPrograms(home), executable('postgres')),
    ['-D', nameFromWithin(folder.data), ...settings],
    {
      cwd: folder.data,
      env: POSTGRES_ENVIRONMENT,
      stdio: ['ignore', log, log],
      detached: true,
      windowsHide: true,
      ...account,
    },
  );
  closeSync(log);
  const state = { ended: false };
  child.on('exit', () => {
    state.ended = true;
  });
  await once(child, 'spawn');
  child.unref();
  return state;
}

function livePostmaster(folder: DataFolder): Postmaster | undefined {
  const lines = readIfThere(join(folder.data, 'postmaster.pid')).split('\n');
  const pid = Number(lines[0]);
  if (!isRunning(pid, 'postgres')) return undefined;
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

async function freePort(preferred: number): Promise<number> {
  const probe = createServer().listen(preferred, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

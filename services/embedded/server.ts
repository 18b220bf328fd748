import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { TermloomError } from '../../core/errors.ts';
import { onceLetGo } from '../../core/system/held-files.ts';
import { nameFromWithin } from './account.ts';
import { type DataFolder, readIfThere } from './data-folder.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { livePostmaster, pidFile, recordedPostmaster, signalPostmaster } from './postmaster.ts';
import { isRunning } from './processes.ts';
import { causeOfFailure, PROGRAM_OPTIONS, postgresProgram } from './programs.ts';

const POLL_MILLISECONDS = 4;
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

interface Launch {
  ended: boolean;
  /** What did not reach the log. */
  complaint: string;
}

/** Returns the port of the folder's server: one that runs already, even if a killed command left it, or a new one. */
export async function ensureServer(home: string, folder: DataFolder): Promise<number> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  const found = await livePostmaster(home, folder.data);
  let launched: Launch | undefined;
  for (let attempts = 0; Date.now() < deadline; await sleep(POLL_MILLISECONDS)) {
    const postmaster = (found ?? launched) && recordedPostmaster(folder.data);
    if (postmaster?.status === 'ready') return postmaster.port;
    if (postmaster || launched?.ended === false) continue;
    if (attempts === START_ATTEMPTS || (attempts > 1 && !STILL_HELD.test(readIfThere(folder.log)))) break;
    await sleep(attempts++ * 20);
    launched = await launch(home, folder);
  }
  const said = (readIfThere(folder.log) || launched?.complaint || '')
    .trim()
    .split(/\r?\n/)
    .slice(-3)
    .join(' ');
  throw new TermloomError(
    `the embedded Postgres did not start (see ${folder.log}): ${causeOfFailure(home, said)}`,
  );
}

export async function stopServer(home: string, folder: DataFolder): Promise<void> {
  const pid = (await livePostmaster(home, folder.data))?.pid;
  if (pid === undefined) return;
  for (const [signal, seconds] of STOP_SIGNALS) {
    if (!isRunning(pid)) return;
    signalPostmaster(home, pid, signal);
    const deadline = Date.now() + seconds * 1000;
    while (isRunning(pid) && Date.now() < deadline) await sleep(POLL_MILLISECONDS);
  }
}

async function launch(home: string, folder: DataFolder): Promise<Launch> {
  // Postgres would take any live process with the recorded id for a running server.
  onceLetGo(() => rmSync(pidFile(folder.data), { force: true }));
  const lastPort = Number(readIfThere(folder.portFile));
  const port = await freePort(lastPort).catch(() => freePort());
  // On a full disk a write would empty the file, and running commands would never find the server again.
  if (port !== lastPort) writeFileSync(folder.portFile, String(port));
  const settings = Object.entries({ ...CONFIGURATION, port }).flatMap(([name, value]) => [
    '-c',
    `${name}=${value}`,
  ]);
  const child = (process.platform === 'win32' ? startThroughPgCtl : startDetached)(home, folder, settings);
  const state = { ended: false, complaint: '' };
  child.stderr?.on('data', (text) => {
    state.complaint += text;
  });
  child.on('exit', () => {
    state.ended = true;
    // The server inherits this pipe, and would keep the command from ending.
    setImmediate(() => child.stderr?.destroy());
  });
  await once(child, 'spawn').catch((error) =>
    Object.assign(state, { ended: true, complaint: error.message }),
  );
  child.unref();
  return state;
}

/** Other commands may go on using the server after this one. */
function startDetached(home: string, folder: DataFolder, settings: string[]): ChildProcess {
  const log = openSync(folder.log, 'w', 0o600);
  try {
    return spawn(postgresProgram(home, 'postgres'), ['-D', nameFromWithin(folder.data), ...settings], {
      ...PROGRAM_OPTIONS,
      cwd: folder.data,
      stdio: ['ignore', log, log],
      detached: true,
    });
  } finally {
    closeSync(log);
  }
}

/**
 * Postgres refuses an administrator's privileges, which pg_ctl drops. It starts the server through cmd, which would
 * open a window if pg_ctl were detached and so had no console. Node ends only its own children, so the server lives on.
 */
function startThroughPgCtl(home: string, folder: DataFolder, settings: string[]): ChildProcess {
  onceLetGo(() => rmSync(folder.log, { force: true }));
  const server = ['-p', postgresProgram(home, 'postgres'), '-o', settings.join(' ')];
  return spawn(postgresProgram(home, 'pg_ctl'), ['start', '-D', folder.data, '-l', folder.log, ...server], {
    ...PROGRAM_OPTIONS,
    cwd: folder.data,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
}

import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../core/errors.ts';
import { identityOf } from '../../formats/io/find-files.ts';
import { readIfThere } from './data-folder.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { isRunning, programOf } from './processes.ts';
import { PROGRAM_OPTIONS, postgresProgram } from './programs.ts';

/** Postgres opens its port at once after it has made the file. */
const OPENING_SECONDS = 60;

/** What the server's first process says of itself in `postmaster.pid`. */
export interface Postmaster {
  pid: number;
  data: string;
  startSeconds: number;
  port: number;
  address: string;
  /** Empty until it listens. Then `starting`, `ready` or `stopping`. */
  status: string;
}

export const pidFile = (data: string): string => join(data, 'postmaster.pid');

/** The one that the folder records, if any process has its id. */
export function recordedPostmaster(data: string): Postmaster | undefined {
  const lines = readIfThere(pidFile(data)).split('\n');
  const [pid, folder = '', start, port, , address = '', , status = ''] = lines.map((line) => line.trim());
  if (!isRunning(Number(pid))) return undefined;
  return { pid: Number(pid), data: folder, startSeconds: Number(start), port: Number(port), address, status };
}

/**
 * The server of this folder. The file outlives a crash and comes along in a copy, so its id may by now be a
 * stranger's, even another Postgres's.
 */
export async function livePostmaster(home: string, data: string): Promise<Postmaster | undefined> {
  const postmaster = recordedPostmaster(data);
  if (!postmaster || !isPostgres(home, data, postmaster) || worksElsewhere(data, postmaster))
    return undefined;
  return (await holdsItsPort(postmaster)) ? postmaster : undefined;
}

function isPostgres(home: string, data: string, { pid }: Postmaster): boolean {
  if (process.platform !== 'win32') return (programOf(pid) ?? 'postgres') === 'postgres';
  // There pg_ctl asks through a pipe that only a Postgres process has.
  return spawnSync(postgresProgram(home, 'pg_ctl'), ['status', '-D', data], PROGRAM_OPTIONS).status === 0;
}

function folderIdentity(path: string): string | undefined {
  try {
    return identityOf(statSync(path, { bigint: true }), path);
  } catch {
    return undefined;
  }
}

/** Linux may tell where a process works. Else its own word is taken, unless that named the folder from within. */
function worksElsewhere(data: string, postmaster: Postmaster): boolean {
  const places = [`/proc/${postmaster.pid}/cwd`, postmaster.data].filter(
    (path) => !path.startsWith('/proc/self'),
  );
  const its = places.map(folderIdentity).find((identity) => identity !== undefined);
  return its !== undefined && its !== folderIdentity(data);
}

async function holdsItsPort({ status, startSeconds, address, port }: Postmaster): Promise<boolean> {
  if (status === '') return Date.now() / 1000 - startSeconds < OPENING_SECONDS;
  // One that was started by hand may listen elsewhere.
  if (address !== LOOPBACK) return true;
  return freePort(port).then(
    () => false,
    () => true,
  );
}

export function signalPostmaster(home: string, pid: number, signal: 'INT' | 'QUIT' | 'KILL'): void {
  if (process.platform === 'win32') {
    // Node's `kill` would end it on the spot. Postgres has signals of its own there.
    spawnSync(postgresProgram(home, 'pg_ctl'), ['kill', signal, String(pid)], PROGRAM_OPTIONS);
    return;
  }
  try {
    process.kill(pid, `SIG${signal}`);
    process.kill(pid, 'SIGCONT');
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
}

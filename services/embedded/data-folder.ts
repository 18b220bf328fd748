import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, TermloomError } from '../../core/errors.ts';
import { onceLetGo } from '../../core/system/held-files.ts';
import { account, giveToPostgres, nameFromWithin } from './account.ts';
import { hasDatabase } from './home.ts';
import { LOOPBACK } from './ports.ts';
import { causeOfFailure, PROGRAM_OPTIONS, postgresProgram } from './programs.ts';
import { plainName } from './short-names.ts';

/** A data folder opens only in its own major version, so this is part of the stored format. */
const POSTGRES_MAJOR = '18';

const USER = 'termloom';

/** Postgres does not start without these, and archivers and cloud drives often leave empty folders out. */
const EMPTY_FOLDERS = [
  ...[
    'commit_ts',
    'dynshmem',
    'notify',
    'replslot',
    'serial',
    'snapshots',
    'stat',
    'stat_tmp',
    'tblspc',
    'twophase',
  ],
  ...['logical/mappings', 'logical/snapshots'],
].map((name) => `pg_${name}`);

export interface DataFolder {
  data: string;
  log: string;
  /** The port last used, which a restart tries first so that running commands find the server again. */
  portFile: string;
  password: string;
}

export function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** Opens the database folder under `home`, making it on first use. The caller holds the home's lock. */
export async function openDataFolder(home: string): Promise<DataFolder> {
  if (!hasDatabase(home)) await create(plainName(home));
  const folder = readDataFolder(home);
  adoptCopy(dirname(folder.data), folder.data);
  return folder;
}

/** Changes nothing, and refuses a folder that this Postgres cannot open. */
export function readDataFolder(givenHome: string): DataFolder {
  const home = plainName(givenHome);
  const data = join(home, 'postgres', 'data');
  const version = readFileSync(join(data, 'PG_VERSION'), 'utf8').trim();
  if (version !== POSTGRES_MAJOR) {
    throw new TermloomError(
      `${data} was made by Postgres ${version}, and this termloom embeds Postgres ${POSTGRES_MAJOR}`,
    );
  }
  const password = readFileSync(join(home, 'postgres', 'password'), 'utf8');
  return { data, log: join(home, 'postgres.log'), portFile: join(home, 'port'), password };
}

export function urlOf({ password }: DataFolder, port: number): string {
  return `postgres://${USER}:${password}@${LOOPBACK}:${port}/postgres?sslmode=disable`;
}

/** Postgres refuses a folder that is open to others or not its own, as one restored from a backup often is. */
function adoptCopy(folder: string, data: string): void {
  for (const path of EMPTY_FOLDERS.map((name) => join(data, name))) {
    if (mkdirSync(path, { recursive: true, mode: 0o700 })) giveToPostgres(path);
  }
  if (statSync(data).mode & 0o077) chmodSync(data, 0o700);
  if (!account || statSync(data).uid !== 0) return;
  // The data folder itself comes last, so that a kill on the way leaves the work to be done again.
  const inside = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name !== 'data');
  for (const name of [...inside, '.', 'data']) giveToPostgres(join(folder, name));
}

/** The folder gets its name only once it is whole, so a kill leaves nothing half made. */
async function create(home: string): Promise<void> {
  for (const name of readdirSync(home).filter((each) => each.startsWith('unfinished-'))) {
    rmSync(join(home, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const draft = mkdtempSync(join(home, 'unfinished-'));
  const data = join(draft, 'data');
  mkdirSync(data, { mode: 0o700 });
  writeFileSync(join(draft, 'password'), randomBytes(32).toString('hex'), { mode: 0o600 });
  for (const path of [draft, data, join(draft, 'password')]) giveToPostgres(path);

  const flags = [
    ['--pgdata', nameFromWithin(data), '--username', USER, '--no-sync', '--no-instructions'],
    ['--auth', 'scram-sha-256', '--pwfile', join('..', 'password')],
    // The password is 256 random bits: stretching it would only slow every connection.
    ['--set', 'scram_iterations=1'],
    ['--encoding', 'UTF8', '--locale', 'C', '--locale-provider', 'builtin', '--builtin-locale', 'C.UTF-8'],
  ].flat();
  const initdb = postgresProgram(home, 'initdb');
  try {
    await promisify(execFile)(initdb, flags, { ...PROGRAM_OPTIONS, cwd: data });
  } catch (error) {
    rmSync(draft, { recursive: true, force: true, maxRetries: 10 });
    const said = (error as { stderr?: string }).stderr?.trim() || messageOf(error);
    throw new TermloomError(`cannot create the database in ${home}: ${causeOfFailure(home, said)}`);
  }
  onceLetGo(() => renameSync(draft, join(home, 'postgres')));
}

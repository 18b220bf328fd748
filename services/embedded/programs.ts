import { type SpawnOptions, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../core/errors.ts';
import { OUT_OF_SIGHT } from '../../core/system/processes.ts';
import { account } from './account.ts';
import { executable, postgresPrograms } from './binaries.ts';
import { mayConfusePostgres } from './short-names.ts';

/** Postgres takes nothing from the user's environment, such as PGDATA, PGPORT or a missing LANG. */
export const PROGRAM_OPTIONS = {
  // Without a locale, macOS's libraries start threads in the server, which then refuses to go on.
  env: { LC_ALL: 'C', TZ: 'UTC', SystemRoot: process.env.SystemRoot, ComSpec: process.env.ComSpec },
  ...OUT_OF_SIGHT,
  ...account,
} satisfies SpawnOptions;

/** Windows's statuses for a library that is missing, too old or for another processor. */
const LIBRARY_STATUSES = [0xc0000135, 0xc0000139, 0xc000007b];
const RUNTIME_LIBRARIES = ['vcruntime140.dll', 'vcruntime140_1.dll', 'msvcp140.dll'];
const GET_RUNTIME = 'install it from https://aka.ms/vs/17/release/vc_redist.x64.exe';

export function postgresProgram(home: string, name: 'initdb' | 'pg_ctl' | 'postgres'): string {
  return join(postgresPrograms(home), executable(name));
}

function libraryFault(): string {
  const system = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32');
  const missing = RUNTIME_LIBRARIES.find((name) => !existsSync(join(system, name)));
  return missing
    ? `Postgres needs Microsoft's Visual C++ runtime, and this computer lacks its ${missing}: ${GET_RUNTIME}`
    : `Postgres cannot load a library. If Microsoft's Visual C++ runtime is old, ${GET_RUNTIME}; else install termloom again`;
}

/** Why the server's program cannot run on this computer at all, and how to mend that. */
export function programFault(postgres: string, options: SpawnOptions = PROGRAM_OPTIONS): string | undefined {
  const { status, signal, error, stderr } = spawnSync(postgres, ['--version'], options);
  if (status === 0) return undefined;
  if (LIBRARY_STATUSES.includes(status ?? 0)) return libraryFault();
  const cause = error ? messageOf(error) : String(stderr).trim() || `it ended with ${signal ?? status}`;
  return `Postgres's programs do not run (${cause}): install termloom again, or set DATABASE_URL to a Postgres of your own`;
}

/** The cause of a failed start: what Postgres `said`, unless the fault is one of which it cannot tell. */
export function causeOfFailure(home: string, said: string): string {
  const postgres = postgresProgram(home, 'postgres');
  const advice = mayConfusePostgres(home + postgres)
    ? '; letters outside A to Z in its path may be the cause: set TERMLOOM_HOME to a folder such as C:\\termloom'
    : '';
  return programFault(postgres) ?? said + advice;
}

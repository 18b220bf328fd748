import { existsSync, statSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createTemporaryFolder, removeTemporaryFolder } from '../../storage/folder/temporary.ts';
import { account, checkAccount } from '../embedded/account.ts';
import { executable, installedPackage, libraryLinks } from '../embedded/binaries.ts';
import { readDataFolder, readIfThere, urlOf } from '../embedded/data-folder.ts';
import { hasDatabase } from '../embedded/home.ts';
import { livePostmaster } from '../embedded/postmaster.ts';
import { PROGRAM_OPTIONS, programFault } from '../embedded/programs.ts';
import { mayConfusePostgres, plainName } from '../embedded/short-names.ts';
import { attempt, type Diagnosis, fault, ok, warning } from './diagnosis.ts';
import { checkPostgres } from './services.ts';

/** `base/5` is the database called postgres. */
const NEEDED_FILES = ['password', 'data/PG_VERSION', 'data/global/pg_control', 'data/base/5/PG_VERSION'];
/** What Postgres also calls fatal: that a connection came too early, or was ended by a stop. */
const GRAVE_LINE =
  /(?:FATAL|PANIC): +(?!terminating|the database system is|connection to client|password auth)(.*)/;

const restore = (home: string): string =>
  `Put the folder back from a backup. Or move ${join(home, 'postgres')} aside, and termloom starts an empty one.`;

/** The names that Linux's libraries may still lack are lent from a temporary folder, so that nothing is changed. */
function checkPrograms(): Diagnosis[] {
  const native = join(installedPackage(), 'native');
  const lacking = libraryLinks(native).filter(({ link }) => !existsSync(link));
  const lent = lacking.length > 0 ? createTemporaryFolder() : undefined;
  try {
    if (lent) for (const { link, file } of lacking) symlinkSync(file, join(lent, basename(link)));
    const env = { ...PROGRAM_OPTIONS.env, LD_LIBRARY_PATH: lent };
    const options = { ...PROGRAM_OPTIONS, env, uid: undefined, gid: undefined };
    const found = programFault(join(plainName(native), 'bin', executable('postgres')), options);
    return [found ? fault(found) : ok("the embedded Postgres's programs run")];
  } finally {
    if (lent) removeTemporaryFolder(lent);
  }
}

function checkOwner(folder: string): Diagnosis[] {
  const [user, owner] = [process.getuid?.(), statSync(folder).uid];
  // Root's Postgres takes over root's own files.
  if (user === undefined || owner === user || owner === account?.uid) return [];
  const remedy = `Run termloom as that user, or take the folder over: sudo chown -R ${user} "${folder}"`;
  return [fault(`${folder} belongs to another user (${owner}), and Postgres opens only its own`, remedy)];
}

async function checkDatabase(home: string): Promise<Diagnosis[]> {
  if (!hasDatabase(home))
    return [ok('there is no database yet: the first command that stores something makes it')];
  const place = join(home, 'postgres');
  const strangers = checkOwner(place);
  if (strangers.length > 0) return strangers;
  const missing = NEEDED_FILES.filter(
    (name) => !statSync(join(place, name), { throwIfNoEntry: false })?.size,
  );
  if (missing.length > 0)
    return [fault(`the database in ${place} lacks ${missing.join(', ')}`, restore(home))];
  return attempt(
    () => checkServer(home),
    `Use the termloom that made it, or set TERMLOOM_HOME to another folder.`,
  );
}

async function checkServer(home: string): Promise<Diagnosis[]> {
  const folder = readDataFolder(home);
  const postmaster = await livePostmaster(home, folder.data);
  if (postmaster?.status === 'ready') {
    const remedy = `Stop every termloom command, end process ${postmaster.pid} if it is still there, and try again.`;
    return attempt(() => checkPostgres(urlOf(folder, postmaster.port)), remedy);
  }
  if (postmaster) return [ok(`its Postgres is ${postmaster.status || 'starting'} just now`)];
  const [, complaint] = GRAVE_LINE.exec(readIfThere(folder.log)) ?? [];
  return complaint
    ? [
        warning(
          `when it last ran, Postgres said: ${complaint.trim()} (${folder.log})`,
          `If "termloom corpora" fails too: ${restore(home)}`,
        ),
      ]
    : [ok('the database is there, and starts when a command needs it')];
}

function checkPath(home: string): Diagnosis[] {
  if (!existsSync(home) || !mayConfusePostgres(plainName(home))) return [];
  const remedy = 'If it fails to, set TERMLOOM_HOME to a folder such as C:\\termloom.';
  return [warning('Postgres may not start in a folder whose path has letters outside A to Z', remedy)];
}

/** It starts no server. One that runs is asked. */
export async function checkEmbedded(home: string): Promise<Diagnosis[]> {
  const refusal = await attempt(() => {
    checkAccount(home);
    return [];
  });
  return [
    ...refusal,
    ...(await attempt(checkPrograms)),
    ...checkPath(home),
    ...(await attempt(() => checkDatabase(home), restore(home))),
  ];
}

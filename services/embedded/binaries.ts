import {
  chmodSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { messageOf, TermloomError } from '../../core/errors.ts';
import { onceLetGo } from '../../core/system/held-files.ts';
import { account, isReachable } from './account.ts';
import { mayConfusePostgres, plainName } from './short-names.ts';

/** The folder of Postgres's programs, in a place where its account can run them. */
export function postgresPrograms(home: string): string {
  const installed = installedPackage();
  const native = plainName(join(installed, 'native'));
  const wouldCopyHelp = mayConfusePostgres(native) && !mayConfusePostgres(plainName(home));
  if (!wouldCopyHelp && isReachable(join(native, 'bin', executable('postgres'))) && tryToLink(native))
    return join(native, 'bin');

  const { version } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const parent = [plainName(home), '/var/tmp', tmpdir(), '/tmp'].find(
    (folder) => existsSync(folder) && isReachable(folder),
  );
  if (!parent)
    throw new TermloomError('Postgres cannot run as root, and no temporary folder is open to other users');
  return join(copyOf(native, join(parent, `termloom-postgres-${version}`)), 'bin');
}

export function executable(name: string): string {
  return process.platform === 'win32' ? `${name}.exe` : name;
}

export function installedPackage(): string {
  const name = `@embedded-postgres/${process.platform === 'win32' ? 'windows' : process.platform}-${process.arch}`;
  try {
    return dirname(dirname(createRequire(import.meta.url).resolve(name)));
  } catch {
    const remedy = name.endsWith('windows-arm64')
      ? 'it has no build for Arm, so use the x64 build of Node'
      : 'install with optional dependencies';
    throw new TermloomError(
      `the embedded Postgres (${name}) is not installed: ${remedy}, or set DATABASE_URL`,
    );
  }
}

/** The other names of Postgres's libraries, each with the file that it stands for. Only Linux's package has any. */
export function libraryLinks(native: string): { link: string; file: string }[] {
  const list = join(native, 'pg-symlinks.json');
  const links: { source: string; target: string }[] = existsSync(list)
    ? JSON.parse(readFileSync(list, 'utf8'))
    : [];
  const place = (path: string): string => join(native, relative('native', path));
  return links.map(({ source, target }) => ({ link: place(target), file: place(source) }));
}

/** npm packages cannot hold symbolic links, and the install script that makes them may not have been run. */
function tryToLink(native: string): boolean {
  return libraryLinks(native).every(({ link, file }) => {
    try {
      if (!existsSync(link)) symlinkSync(relative(dirname(link), file), link);
    } catch {
      // The installation is read-only, or another process made the link first.
    }
    return existsSync(link);
  });
}

function copyOf(native: string, path: string): string {
  if (isOurs(path) && existsSync(join(path, 'bin', executable('postgres')))) return path;
  if (isOurs(path)) rmSync(path, { recursive: true, force: true });
  const copy = mkdtempSync(`${path}-`);
  try {
    cpSync(native, copy, { recursive: true, verbatimSymlinks: true });
  } catch (error) {
    rmSync(copy, { recursive: true, force: true });
    throw new TermloomError(`cannot copy Postgres's programs to ${dirname(path)}: ${messageOf(error)}`);
  }
  tryToLink(copy);
  for (const name of ['', ...readdirSync(copy, { recursive: true, encoding: 'utf8' })]) {
    chmodSync(join(copy, name), account ? 0o755 : 0o700);
  }
  try {
    onceLetGo(() => renameSync(copy, path));
    return path;
  } catch {
    // A folder that another user put there must not be run.
    if (!isOurs(path)) return copy;
    rmSync(copy, { recursive: true });
    return path;
  }
}

function isOurs(path: string): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats?.isDirectory() === true && stats.uid === (process.getuid?.() ?? stats.uid);
}

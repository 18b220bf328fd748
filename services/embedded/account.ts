import { existsSync, lchownSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { TermloomError } from '../../core/errors.ts';

const NOBODY = 65_534;

/** Postgres refuses to run as root, so root's Postgres runs as nobody. Anyone else's runs as they do. */
export const account: { uid: number; gid: number } | undefined =
  process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

export function giveToPostgres(path: string): void {
  if (account) lchownSync(path, account.uid, account.gid);
}

/** Whether Postgres's account can pass through every folder down to `path`. */
export function isReachable(path: string): boolean {
  if (!account) return true;
  const { mode, uid } = statSync(path);
  const canEnter = (mode & (uid === account.uid ? 0o100 : 0o001)) !== 0;
  return canEnter && (path === dirname(path) || isReachable(dirname(path)));
}

/**
 * How a Postgres program that starts in `folder` should name it. The folder is entered before privileges are
 * dropped, so on Linux the data can stay below one that is closed to nobody, such as root's home.
 */
export function nameFromWithin(folder: string): string {
  return process.platform === 'linux' && !isReachable(folder) ? '/proc/self/cwd' : folder;
}

/** Elsewhere root could not use a new home, and would leave one that the user cannot use either. */
export function checkAccount(home: string): void {
  if (!account || process.platform === 'linux' || (existsSync(home) && isReachable(home))) return;
  throw new TermloomError(
    'the embedded Postgres cannot run as root on this system: run termloom without sudo',
  );
}

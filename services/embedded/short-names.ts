import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { OUT_OF_SIGHT } from '../../core/system/processes.ts';

/**
 * On Windows, Postgres sees paths in the system's code page and takes some of them for UTF-8, so a folder such as
 * `C:\Users\José` can stop it.
 */
export function mayConfusePostgres(path: string): boolean {
  return process.platform === 'win32' && /[^ -~]/.test(path);
}

const shortNames = new Map<string, string>();

/** A name of an existing folder that Postgres can read: its old short one, such as `C:\Users\JOS~1`, if need be. */
export function plainName(folder: string): string {
  if (!mayConfusePostgres(folder)) return folder;
  if (!shortNames.has(folder)) shortNames.set(folder, shortName(folder));
  return shortNames.get(folder) ?? folder;
}

function shortName(folder: string): string {
  // Only cmd tells it, and cmd cannot enter a network path.
  if (folder.startsWith('\\\\')) return folder;
  const { stdout } = spawnSync(
    process.env.ComSpec ?? 'cmd.exe',
    ['/d', '/s', '/c', '"for %I in (.) do @echo %~sI"'],
    {
      cwd: folder,
      encoding: 'latin1',
      windowsVerbatimArguments: true,
      ...OUT_OF_SIGHT,
    },
  );
  const short = stdout?.trim() ?? '';
  return !mayConfusePostgres(short) && existsSync(short) ? short : folder;
}

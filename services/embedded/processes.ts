import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { codeOf } from '../../core/errors.ts';

function linuxStatus(pid: number): { program: string; state: string } {
  const [, program, state] = /\((.*)\) (\S)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? [];
  return { program, state };
}

/** Where the system can tell, a zombie does not count. Nor does another user's process. */
export function isRunning(pid: number): boolean {
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || linuxStatus(pid).state !== 'Z';
  } catch (error) {
    // Windows also keeps a user from their own processes, if those were started as administrator.
    return process.platform === 'win32' && codeOf(error) === 'EPERM';
  }
}

/** The name of a Unix process's program: empty if it has ended, and undefined if there is no way to ask. */
export function programOf(pid: number, system: NodeJS.Platform = process.platform): string | undefined {
  if (system !== 'linux')
    return spawnSync('/bin/ps', ['-o', 'ucomm=', '-p', String(pid)], { encoding: 'utf8' }).stdout?.trim();
  try {
    return linuxStatus(pid).program;
  } catch {
    return '';
  }
}

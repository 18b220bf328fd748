import { linkSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../core/errors.ts';

/** No holder needs this long, so an older lock belongs to a dead process whose id was reused. */
const STALE_MILLISECONDS = 180_000;

/** Runs `work` while no other process holds the lock file. A killed holder's lock is taken over at once. */
export async function withLock<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  while (!tryToLock(path)) {
    // Only one process at a time may break a lock, or one could break the other's new lock.
    const breaker = `${path}.break`;
    if (isStale(breaker)) rmSync(breaker, { force: true });
    if (isStale(path) && tryToLock(breaker)) {
      if (isStale(path)) rmSync(path, { force: true });
      rmSync(breaker, { force: true });
    } else {
      await sleep(20);
    }
  }
  try {
    return await work();
  } finally {
    rmSync(path, { force: true });
  }
}

/** Where the system can tell, a zombie or a program with another name does not count. */
export function isRunning(pid: number, program?: string): boolean {
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
    if (process.platform !== 'linux') return true;
    const [, name, state] = /\((.*)\) (\S)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? [];
    return state !== 'Z' && (program === undefined || name === program);
  } catch {
    return false;
  }
}

/** Linking a finished file means that nobody sees a lock without its holder's id. */
function tryToLock(path: string): boolean {
  const claim = `${path}.${process.pid}`;
  try {
    writeFileSync(claim, String(process.pid));
    linkSync(claim, path);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  } finally {
    rmSync(claim, { force: true });
  }
}

function isStale(path: string): boolean {
  try {
    const holder = Number(readFileSync(path, 'utf8'));
    return !isRunning(holder) || Date.now() - statSync(path).mtimeMs > STALE_MILLISECONDS;
  } catch {
    return false;
  }
}

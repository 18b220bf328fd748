import { linkSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../../core/errors.ts';
import { onceLetGo } from '../../core/system/held-files.ts';
import { isRunning } from './processes.ts';

/** No holder needs this long, so an older lock belongs to a dead process whose id was reused. */
const STALE_MILLISECONDS = 180_000;

/** Runs `work` while no other process holds the lock file. A killed holder's lock is taken over at once. */
export async function withLock<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  while (!tryToLock(path)) {
    // Only one process at a time may break a lock, or one could break the other's new lock.
    const breaker = `${path}.break`;
    if (isStale(breaker)) remove(breaker);
    if (isStale(path) && tryToLock(breaker)) {
      if (isStale(path)) remove(path);
      remove(breaker);
    } else {
      await sleep(20);
    }
  }
  try {
    return await work();
  } finally {
    remove(path);
  }
}

function remove(path: string): void {
  onceLetGo(() => rmSync(path, { force: true }));
}

/** Linking a finished file means that nobody sees a lock without its holder's id. */
function tryToLock(path: string): boolean {
  const claim = `${path}.${process.pid}`;
  try {
    writeFileSync(claim, String(process.pid));
    onceLetGo(() => linkSync(claim, path));
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  } finally {
    remove(claim);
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

import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '../../core/errors.ts';
import { hashText } from '../../core/hash.ts';
import { storageError } from './folder.ts';

/** Hosts and containers may share a temporary folder, and a process id means something only on its own. */
const PREFIX = `termloom-run-${hashText(hostname()).toString(36)}-`;

const inUse = new Set<string>();

function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // It is another user's, or a later run will remove it.
  }
}

function removeAll(): void {
  for (const path of inUse) remove(path);
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** A folder that only this user can read. It goes when the process exits, or, if that is killed, with the next run. */
export function createTemporaryFolder(): string {
  const parent = tmpdir();
  try {
    const path = mkdtempSync(join(parent, `${PREFIX}${process.pid}-`));
    if (inUse.size === 0) process.on('exit', removeAll);
    inUse.add(path);
    removeAbandoned(parent);
    return path;
  } catch (error) {
    throw storageError(parent, error);
  }
}

export function removeTemporaryFolder(path: string): void {
  remove(path);
  inUse.delete(path);
  if (inUse.size === 0) process.off('exit', removeAll);
}

function removeAbandoned(parent: string): void {
  try {
    for (const name of readdirSync(parent)) {
      if (name.startsWith(PREFIX) && hasEnded(Number.parseInt(name.slice(PREFIX.length), 10)))
        remove(join(parent, name));
    }
  } catch {
    // Some systems let nobody list their temporary folder.
  }
}

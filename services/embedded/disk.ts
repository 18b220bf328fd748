import { statfsSync } from 'node:fs';
import { isDiskFull, TermloomError } from '../../core/errors.ts';

/** Postgres gives back a few pages whenever it fails, so a full disk seldom shows 0. */
const LEAST_BYTES = 1 << 20;

export class FullDiskError extends TermloomError {
  constructor(home: string) {
    super(`the disk that holds ${home} is full: free some room, or set TERMLOOM_HOME to a folder on another`);
  }
}

export function hasRoom(folder: string): boolean {
  try {
    const { bavail, bsize, blocks, ffree, files } = statfsSync(folder);
    // Some file systems count no blocks, or no files.
    return (blocks === 0 || bavail * bsize >= LEAST_BYTES) && (files === 0 || ffree > 0);
  } catch {
    return true;
  }
}

/** Whether `error`, met while using the database under `home`, comes of a full disk. Postgres may die of one unheard. */
export function lacksRoom(home: string, error: unknown): boolean {
  return isDiskFull(error) || !hasRoom(home);
}

import { codeOf } from '../errors.ts';

const PAUSES_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800, 1400];

/** Whether Windows may have refused because another program has the file open. Elsewhere that is no obstacle. */
export function mayBeHeld(error: unknown): boolean {
  return process.platform === 'win32' && /^(EBUSY|EPERM|EACCES|ENOTEMPTY)$/.test(codeOf(error) ?? '');
}

/** Renames, removes or opens a file that a virus scanner, an indexer or OneDrive may hold for a moment. */
export function onceLetGo<Result>(change: () => Result): Result {
  for (const pause of PAUSES_MILLISECONDS) {
    try {
      return change();
    } catch (error) {
      if (!mayBeHeld(error)) throw error;
      // It blocks, since files are also cleared away while the process exits.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return change();
}

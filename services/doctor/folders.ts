import { accessSync, constants, statfsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { TEMPORARY_VARIABLE } from '../../core/system/paths.ts';
import { fileSystemError } from '../../formats/io/input-file.ts';
import { formatSize } from '../../formats/io/limits.ts';
import { isThere } from '../../formats/io/wildcards.ts';
import { hasRoom } from '../embedded/disk.ts';
import { type Diagnosis, fault, ok, warning } from './diagnosis.ts';

/** A new database takes about half of this. */
const LEAST_BYTES = 100 << 20;
const AMPLE_BYTES = 1 << 30;
/** These copy files while Postgres writes them, and may put old ones back. */
const SYNCHRONISED =
  /[/\\](OneDrive[^/\\]*|Dropbox|Google ?Drive|Mobile Documents|CloudStorage|iCloud ?Drive)[/\\]|^\\\\/i;

/** `variable` is the setting that moves the folder. */
function checkRoom(folder: string, name: string, variable: string): Diagnosis {
  const { bavail, bsize, blocks } = statfsSync(folder);
  const free = bavail * bsize;
  const remedy = `Free some room, or set ${variable} to a folder on another disk.`;
  if (!hasRoom(folder)) return fault(`the disk that holds ${name} is full`, remedy);
  if (blocks === 0) return ok(`${name} can be written`);
  if (free >= AMPLE_BYTES) return ok(`${name} can be written, with ${formatSize(free)} free`);
  return (free < LEAST_BYTES ? fault : warning)(
    `the disk that holds ${name} has only ${formatSize(free)} free`,
    remedy,
  );
}

function checkFolder(folder: string, name: string, variable: string): Diagnosis {
  const remedy = `Make it a folder that you can write to, or set ${variable} to one.`;
  try {
    if (!statSync(folder).isDirectory()) return fault(`${name} cannot be used: ${folder} is a file`, remedy);
    accessSync(folder, constants.W_OK | constants.X_OK);
    return checkRoom(folder, name, variable);
  } catch (error) {
    return fault(`${name} cannot be used: ${fileSystemError(folder, error).message}`, remedy);
  }
}

export function checkTemporaryFolder(): Diagnosis {
  return checkFolder(tmpdir(), `the temporary folder ${tmpdir()}`, TEMPORARY_VARIABLE);
}

/** A home that is not there yet will be made in the nearest folder that is. */
export function checkHome(home: string): Diagnosis[] {
  let nearest = home;
  while (!isThere(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  const found = checkFolder(nearest, `the data folder ${home}`, 'TERMLOOM_HOME');
  if (!SYNCHRONISED.test(home)) return [found];
  const remedy = 'Move it to a folder of this computer alone, and set TERMLOOM_HOME to that.';
  return [found, warning('it lies in a synchronised or network folder, which can damage a database', remedy)];
}

import { dirname, isAbsolute, posix, relative, sep } from 'node:path';
import { expandWildcards } from '../../../formats/io/wildcards.ts';
import { placeOf, statusOf } from '../files/protected-files.ts';
import { type Entry, refuse } from './entries.ts';

const OUTSIDE = "is outside the project's folder; move it in, or name it on the command line";

/** With `/`, on whatever system the file was written. Nothing is looked at yet: `\\host\share` would call a server. */
export function pathInProject(entry: Entry, text: string): string {
  const path = posix.normalize(text.replaceAll('\\', '/'));
  if (/^(\/|~\/|[a-z]:|\.\.(\/|$))/i.test(path)) refuse(entry, `${entry.key}: ${text} ${OUTSIDE}`);
  return path;
}

/** The files that a path or a wildcard names, from the working folder. A link may not lead out of the project. */
export function filesInProject(entry: Entry, text: string): string[] {
  const folder = dirname(entry.file);
  const files = expandWildcards(posix.join(folder, pathInProject(entry, text)));
  for (const file of files) {
    const within = relative(placeOf(folder), placeOf(file));
    if (within.split(sep)[0] === '..' || isAbsolute(within))
      refuse(entry, `${entry.key}: ${file} ${OUTSIDE}`);
  }
  return files.filter((file) => statusOf(file)?.isFile()).map((file) => (file === '-' ? './-' : file));
}

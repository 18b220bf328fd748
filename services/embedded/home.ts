import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export function hasDatabase(home: string): boolean {
  return existsSync(join(home, 'postgres'));
}

/** Where each system keeps its programs' data, unless the first release has made a database elsewhere. */
export function defaultHome(
  { XDG_DATA_HOME, LOCALAPPDATA }: NodeJS.ProcessEnv,
  system: NodeJS.Platform = process.platform,
  user: string = homedir(),
): string {
  const unix = join(user, '.local', 'share');
  const own: Partial<Record<NodeJS.Platform, string>> = {
    win32: LOCALAPPDATA || join(user, 'AppData', 'Local'),
    darwin: join(user, 'Library', 'Application Support'),
  };
  const expected = join(XDG_DATA_HOME || (own[system] ?? unix), 'termloom');
  const released = join(XDG_DATA_HOME || LOCALAPPDATA || unix, 'termloom');
  return [expected, released].find(hasDatabase) ?? expected;
}

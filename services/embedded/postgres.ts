import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf, TermloomError } from '../../core/errors.ts';
import { connect, type Database } from '../../db/client.ts';
import { openDataFolder, USER } from './data-folder.ts';
import { withLock } from './lock.ts';
import { ensureServer, LOOPBACK, stopServer } from './server.ts';

/** Each process that uses the server keeps a connection of this name, which ends with it however it ends. */
const PRESENCE = 'termloom embedded';

export interface EmbeddedPostgres {
  url: string;
  /** Starts the server again if it has died. */
  revive(): Promise<void>;
  /** Stops the server, unless another process uses it. */
  release(): Promise<void>;
}

/** Starts the Postgres under `home`, or joins it. It listens on the loopback, behind a generated password. */
export async function openEmbeddedPostgres(home: string): Promise<EmbeddedPostgres> {
  const lock = join(home, 'lock');
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    return await withLock(lock, async () => {
      const folder = await openDataFolder(home);
      const port = await ensureServer(home, folder);
      const url = `postgres://${USER}:${folder.password}@${LOOPBACK}:${port}/postgres?sslmode=disable`;
      const presence = connect(url, PRESENCE, 1);
      await presence`select`;
      return {
        url,
        async revive() {
          await presence`select`.catch(() => withLock(lock, () => ensureServer(home, folder)));
        },
        release: () =>
          withLock(lock, async () => {
            const isShared = await hasOtherUsers(presence).catch(() => false);
            await leave(presence);
            if (!isShared) await stopServer(home, folder);
          }),
      };
    });
  } catch (error) {
    if (error instanceof TermloomError || codeOf(error) === undefined) throw error;
    throw new TermloomError(
      `cannot use ${home} for the database (set TERMLOOM_HOME to move it): ${messageOf(error)}`,
    );
  }
}

async function hasOtherUsers(presence: Database): Promise<boolean> {
  const others = await presence`
    select from pg_stat_activity where application_name = ${PRESENCE} and pid <> pg_backend_pid()`;
  return others.count > 0;
}

/** Gives up the name first: a closed connection lingers for a moment, and the next to leave would count it. */
async function leave(presence: Database): Promise<void> {
  await presence`set application_name = ''`.catch(() => {});
  await presence.end({ timeout: 1 });
}

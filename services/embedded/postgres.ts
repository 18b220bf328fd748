import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf, TermloomError } from '../../core/errors.ts';
import { connect, type Database } from '../../db/client.ts';
import { withDeadline } from '../../workers/runners/timing.ts';
import { checkAccount } from './account.ts';
import { openDataFolder, urlOf } from './data-folder.ts';
import { FullDiskError, lacksRoom } from './disk.ts';
import { withLock } from './lock.ts';
import { ensureServer, stopServer } from './server.ts';

/** Each process that uses the server keeps a connection of this name, which ends with it however it ends. */
const PRESENCE = 'termloom embedded';
const ANSWER_SECONDS = 10;

export interface EmbeddedPostgres {
  url: string;
  /** Starts the server again if it has died. */
  revive(): Promise<void>;
  /** Stops the server, unless another process uses it. */
  release(): Promise<void>;
}

/** Starts the Postgres under `home`, or joins it. It listens on the loopback, behind a generated password. */
export async function openEmbeddedPostgres(home: string): Promise<EmbeddedPostgres> {
  checkAccount(home);
  const lock = join(home, 'lock');
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    return await withLock(lock, async () => {
      const folder = await openDataFolder(home);
      const url = urlOf(folder, await ensureServer(home, folder));
      const presence = connect(url, PRESENCE, 1);
      let released: Promise<void> | undefined;
      const release = (): Promise<void> => {
        released ??= leave(presence).then((isShared) => (isShared ? undefined : stopServer(home, folder)));
        return released;
      };
      await withDeadline(ANSWER_SECONDS, 'an answer from Postgres', presence`select`).catch(async (error) => {
        await release();
        throw error;
      });
      const restart = async (): Promise<unknown> => released ?? ensureServer(home, folder);
      return {
        url,
        async revive() {
          await presence`select`.catch(() => released ?? withLock(lock, restart));
        },
        // On a full or vanished disk no lock can be taken, by anyone.
        release: () => withLock(lock, release).catch(release),
      };
    });
  } catch (error) {
    if (lacksRoom(home, error)) throw new FullDiskError(home);
    if (error instanceof TermloomError || codeOf(error) === undefined) throw error;
    throw new TermloomError(
      `cannot use ${home} for the database (set TERMLOOM_HOME to move it): ${messageOf(error)}`,
    );
  }
}

/** Returns whether other processes use the server. */
async function leave(presence: Database): Promise<boolean> {
  // The name is given up first: a closed connection lingers for a moment, and the next to leave would count it.
  const asked = presence`set application_name = ''`.then(
    () =>
      presence`select from pg_stat_activity where application_name = ${PRESENCE} and pid <> pg_backend_pid()`,
  );
  const others = await withDeadline(ANSWER_SECONDS, 'an answer from Postgres', asked).catch(() => []);
  await presence.end({ timeout: 1 });
  return others.length > 0;
}

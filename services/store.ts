import { messageOf, TermloomError } from '../core/errors.ts';
import { connect, type Database } from '../db/client.ts';
import { probeDatabase } from '../db/connection/probe.ts';
import { describeServer, targetOf } from '../db/connection/target.ts';
import { isMigrated, migrate } from '../db/migrate.ts';
import { packagePath } from '../formats/io/package-path.ts';
import type { Settings } from './settings.ts';

const MAX_CONNECTIONS = 8;
/** By default PgBouncer has 20 for all processes together. */
const MAX_POOLED_CONNECTIONS = 4;
const CLOSE_SECONDS = 2;

/** The database, embedded or the user's own, with its schema up to date. */
export interface Store {
  url: string;
  database: Database;
  /** Whether opening it changed the schema. */
  migrated: boolean;
  revive(): Promise<void>;
  close(): Promise<void>;
}

export async function withStore<Result>(
  settings: Settings,
  connectionName: string,
  use: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await openStore(settings, connectionName);
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}

async function openStore(settings: Settings, connectionName: string): Promise<Store> {
  const embedded = settings.databaseUrl
    ? undefined
    : await (await import('./embedded/postgres.ts')).openEmbeddedPostgres(settings.home);
  const url = embedded?.url ?? (await probeDatabase(settings.databaseUrl as string));
  const { pooled, servers } = targetOf(url);
  const database = connect(url, connectionName, pooled ? MAX_POOLED_CONNECTIONS : MAX_CONNECTIONS);
  const close = async (): Promise<void> => {
    await database.end({ timeout: CLOSE_SECONDS });
    await embedded?.release();
  };
  try {
    const folder = packagePath('migrations');
    const migrated = !(await isMigrated(database, folder));
    if (migrated) await migrate(url, folder);
    return { url, database, migrated, revive: async () => embedded?.revive(), close };
  } catch (error) {
    await close();
    if (error instanceof TermloomError) throw error;
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new TermloomError(
      `cannot use Postgres at ${servers.map(describeServer).join(', ')}: ${messageOf(cause)}`,
    );
  }
}

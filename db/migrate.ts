import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { TermloomError } from '../core/errors.ts';
import { connect, type Sql } from './client.ts';

const OLDEST_POSTGRES = 15;
const LEDGER = { migrationsSchema: 'public', migrationsTable: 'termloom_migrations' };

/** Whether the schema is this program's. A database it must not touch is refused. */
export async function isMigrated(sql: Sql, folder: string): Promise<boolean> {
  const [server] = await sql<{ major: number; encoding: string; hasLedger: boolean }[]>`
    select current_setting('server_version_num')::int / 10000 as major,
      current_setting('server_encoding') as encoding,
      to_regclass('public.termloom_migrations') is not null as has_ledger`;
  if (server.major < OLDEST_POSTGRES) {
    throw new TermloomError(`termloom needs Postgres ${OLDEST_POSTGRES} or later, and found ${server.major}`);
  }
  if (server.encoding !== 'UTF8') {
    throw new TermloomError(`the database's encoding is ${server.encoding}; termloom needs UTF8`);
  }
  if (!server.hasLedger) return false;

  const journal: { entries: { when: number }[] } = JSON.parse(
    await readFile(join(folder, 'meta', '_journal.json'), 'utf8'),
  );
  const known = journal.entries.map((entry) => entry.when);
  const applied = await sql<{ createdAt: number }[]>`select created_at from public.termloom_migrations`;
  if (applied.some((row) => !known.includes(row.createdAt))) {
    throw new TermloomError(
      'the database was made by a newer version of termloom, and was left untouched: upgrade termloom',
    );
  }
  return applied.length === known.length;
}

/** Brings the schema up to date. Any number of processes may call it at once. */
export async function migrate(url: string, folder: string): Promise<void> {
  const { drizzle } = await import('drizzle-orm/postgres-js');
  const migrator = await import('drizzle-orm/postgres-js/migrator');
  const { default: postgres } = await import('postgres');
  const guard = connect(url, 'termloom migration', 1);
  // Drizzle changes how its client sends values, so it gets one of its own.
  const client = postgres(url, { max: 1, onnotice: () => {} });
  try {
    await guard`select pg_advisory_lock(hashtext('termloom migration'))`;
    if (await isMigrated(guard, folder)) return;
    await migrator.migrate(drizzle(client), { migrationsFolder: folder, ...LEDGER });
    await storeBytesUncompressed(guard);
  } finally {
    await Promise.all([guard.end(), client.end()]);
  }
}

/**
 * Workers compress what gains from it, on their own cores, and Drizzle's schema cannot tell Postgres so.
 * Only tables that the migration's transaction wrote are touched: the database may hold others.
 */
async function storeBytesUncompressed(sql: Sql): Promise<void> {
  const columns = await sql<{ table: string; column: string }[]>`
    select c.relname as table, a.attname as column
    from pg_attribute a join pg_class c on c.oid = a.attrelid
    where c.relnamespace = 'public'::regnamespace and c.relkind = 'r'
      and a.atttypid = 'bytea'::regtype and a.attstorage = 'x'
      and c.xmin = (select xmin from public.termloom_migrations order by id desc limit 1)`;
  for (const { table, column } of columns) {
    await sql`alter table ${sql(table)} alter column ${sql(column)} set storage external`;
  }
}

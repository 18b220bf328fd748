import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { TermloomError } from '../core/errors.ts';
import { connect, type Sql } from './client.ts';

const OLDEST_POSTGRES = 15;
const LEDGER = 'termloom_migrations';

/**
 * The schema that holds termloom's tables, or is to hold them: the first on the search path with tables that this
 * role may use, or else the first of all. Another role's installation further along the path is passed over.
 */
export async function homeSchema(sql: Sql): Promise<string> {
  const [home] = await sql`
    select name from unnest(current_schemas(false)) with ordinality as path (name, place)
    order by coalesce(has_table_privilege(to_regclass(format('%I.df_sources', name)), 'insert'), false) desc, place
    limit 1`;
  if (home) return String(home.name);
  throw new TermloomError(
    'no schema on the search_path exists and is open to this role: create one, as in CREATE SCHEMA AUTHORIZATION role',
  );
}

/** Whether the schema is this program's. A database it must not touch is refused. */
export async function isMigrated(sql: Sql, folder: string): Promise<boolean> {
  const [server] = await sql`
    select current_setting('server_version_num')::int / 10000 as major,
      current_setting('server_encoding') as encoding`;
  if (Number(server.major) < OLDEST_POSTGRES) {
    throw new TermloomError(`termloom needs Postgres ${OLDEST_POSTGRES} or later, and found ${server.major}`);
  }
  if (server.encoding !== 'UTF8') {
    throw new TermloomError(`the database's encoding is ${server.encoding}; termloom needs UTF8`);
  }
  const journal: { entries: { when: number }[] } = JSON.parse(
    await readFile(join(folder, 'meta', '_journal.json'), 'utf8'),
  );
  const known = journal.entries.map((entry) => entry.when);
  const applied = await appliedMigrations(sql, await homeSchema(sql));
  if (applied.some((when) => !known.includes(when))) {
    throw new TermloomError(
      'the database was made by a newer version of termloom, and was left untouched: upgrade termloom',
    );
  }
  return applied.length === known.length;
}

/**
 * Brings the schema up to date, in one transaction. Any number of processes may call it at once. Drizzle's own
 * migrator keeps the same ledger, but needs the right to create schemas.
 */
export async function migrate(url: string, folder: string): Promise<void> {
  const { readMigrationFiles } = await import('drizzle-orm/migrator');
  const { rescueDecisions } = await import('./review/released.ts');
  const database = connect(url, 'termloom migration', 1);
  try {
    await database.begin('isolation level read committed', async (sql) => {
      const schema = await homeSchema(sql);
      const lock = schema === 'public' ? 'termloom migration' : `termloom migration ${schema}`;
      await sql`select pg_advisory_xact_lock(hashtext(${lock}))`;
      if (await isMigrated(sql, folder)) return;
      const quoted = await enterSchema(sql, schema);
      await sql`create table if not exists ${sql(LEDGER)} (id serial primary key, hash text not null, created_at bigint)`;
      const applied = await appliedMigrations(sql, schema);
      const carryOverDecisions = await rescueDecisions(sql);
      for (const migration of readMigrationFiles({ migrationsFolder: folder })) {
        if (applied.includes(migration.folderMillis)) continue;
        // Drizzle Kit writes "public" for whichever schema the tables are in.
        for (const statement of migration.sql)
          await sql.unsafe(statement.replaceAll('"public".', () => `${quoted}.`));
        await sql`insert into ${sql(LEDGER)} (hash, created_at) values (${migration.hash}, ${migration.folderMillis})`;
      }
      await carryOverDecisions();
      await storeBytesUncompressed(sql);
    });
  } finally {
    await database.end();
  }
}

/** Throws as `migrate` would for want of rights, and changes nothing. */
export async function checkMayMigrate(sql: Sql): Promise<void> {
  await enterSchema(sql, await homeSchema(sql));
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Makes the schema the only one that the transaction sees, and returns its quoted name. */
async function enterSchema(sql: Sql, schema: string): Promise<string> {
  const quoted = quoteName(schema);
  const [{ mayCreate, role }] = await sql`
    select has_schema_privilege(${schema}::text, 'create') as may_create, quote_ident(current_user) as role,
      set_config('search_path', ${quoted}, true)`;
  if (mayCreate === true) return quoted;
  throw new TermloomError(
    `the role ${role} may not create tables in the schema ${quoted}: grant it that, ` +
      `or give it a schema of its own with CREATE SCHEMA AUTHORIZATION ${role}`,
  );
}

async function appliedMigrations(sql: Sql, schema: string): Promise<number[]> {
  const ledger = await sql`select from pg_tables where schemaname = ${schema} and tablename = ${LEDGER}`;
  if (ledger.count === 0) return [];
  const rows = await sql.unsafe(`select created_at from ${quoteName(schema)}.${LEDGER}`);
  return rows.map((row) => Number(row.createdAt));
}

/**
 * Workers compress what gains from it, on their own cores, and Drizzle's schema cannot tell Postgres so.
 * Only tables that this transaction wrote are touched: the schema may hold others.
 */
async function storeBytesUncompressed(sql: Sql): Promise<void> {
  const columns = await sql`
    select c.relname as table, a.attname as column
    from pg_attribute a join pg_class c on c.oid = a.attrelid
    where pg_table_is_visible(c.oid) and c.relkind = 'r'
      and a.atttypid = 'bytea'::regtype and a.attstorage = 'x' and c.xmin = pg_current_xact_id()::xid`;
  for (const { table, column } of columns) {
    await sql`alter table ${sql(String(table))} alter column ${sql(String(column))} set storage external`;
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { codeOf } from '../core/errors.ts';
import { driverOptions, POOLED_IDLE_SECONDS } from './connection/driver.ts';
import { targetOf } from './connection/target.ts';

/** A connection pool. */
export type Database = postgres.Sql;

/** Something to run queries on: a pool, or one transaction. */
export type Sql = postgres.ISql;

const BIGINT = 20;

/** Column names come back in camel case, and `bigint` as a number. */
export function connect(url: string, name: string, maxConnections: number): Database {
  const target = targetOf(url);
  return postgres({
    ...driverOptions(target, name),
    max: maxConnections,
    // A process's own pool keeps one connection, by which the others know that it lives.
    ...(target.pooled && { idle_timeout: POOLED_IDLE_SECONDS, min: maxConnections > 1 ? 1 : 0 }),
    backoff: (attempt: number) => Math.min(0.05 * 2 ** attempt, 1),
    transform: { undefined: null, column: { from: postgres.toCamel } },
    types: { bigint: { to: BIGINT, from: [BIGINT], serialize: String, parse: Number } },
  });
}

/** A parameter for a `json` column. */
export function json(sql: Sql, value: unknown): postgres.Fragment {
  return sql`${JSON.stringify(value ?? null)}::text::json`;
}

const CONFLICT = /^(40001|40P01)$/;
const OUTAGE =
  /^(08...|57P0[1-3]|53[13]00|25P03|CONNECT(ION)?_\w+|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)$/;

/** Whether the same work may well succeed a moment later. */
export function isTransient(error: unknown): boolean {
  const code = codeOf(error) ?? '';
  return CONFLICT.test(code) || OUTAGE.test(code);
}

/**
 * Runs a short transaction, again if it loses a deadlock. A process that freezes inside it is cut off, so that
 * its locks hold up nobody for long.
 */
export async function transact<Result>(
  database: Database,
  work: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return (await database.begin(async (sql) => {
        await limitIdleTime(sql);
        return work(sql);
      })) as Result;
    } catch (error) {
      if (attempt === 5 || !CONFLICT.test(codeOf(error) ?? '')) throw error;
      await sleep(attempt * 50);
    }
  }
}

export async function limitIdleTime(sql: Sql): Promise<void> {
  await sql`set local idle_in_transaction_session_timeout = '20s'`;
}

/**
 * Waits for a lock that the transaction then holds to its end. Such locks belong to the whole database, so outside
 * `public` the name includes the installation's schema.
 */
export async function takeLock(sql: Sql, name: string, id = 0): Promise<void> {
  await sql`
    select pg_advisory_xact_lock(
      hashtext(concat_ws(' ', ${name}::text, nullif(relnamespace::regnamespace::text, 'public'))), ${id})
    from pg_class where oid = 'termloom_migrations'::regclass`;
}

/** Lets the transaction commit before it is on disk: for work that is redone if a crash loses it. */
export async function commitLazily(sql: Sql): Promise<void> {
  await sql`set local synchronous_commit = off`;
}

/** Has the transaction compress long values with LZ4, where Postgres has it: its own method is several times slower. */
export async function compressQuickly(sql: Sql): Promise<void> {
  await sql`
    select set_config(name, 'lz4', true) from pg_settings
    where name = 'default_toast_compression' and 'lz4' = any(enumvals)`;
}

/** Reads from one moment's state, so that a result which is replaced meanwhile is still seen whole. */
export function readConsistently<Result>(
  database: Database,
  read: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  return database.begin('isolation level repeatable read read only', read) as Promise<Result>;
}

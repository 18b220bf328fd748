import { type Column, DrizzleQueryError, sql as expr, type SQL, type SQLWrapper } from 'drizzle-orm';
import { PgDatabase, PgDialect, type PgQueryResultHKT, QueryBuilder } from 'drizzle-orm/pg-core';
import { PgRemoteSession, type RemoteCallback } from 'drizzle-orm/pg-proxy';
import type { Sql } from './client.ts';

/** A piece of SQL within a built query. To select one, say how to read it: `.mapWith(Number)`, or a column. */
export { expr };

/** What a statement without `returning` gives: the number of rows that it wrote. */
interface RowCount extends PgQueryResultHKT {
  type: { count: number };
}

/** Drizzle would wrap each error in one that lacks its code and spells out every parameter, documents included. */
class Session extends PgRemoteSession<Record<string, never>, Record<string, never>> {
  override prepareQuery: PgRemoteSession<never, never>['prepareQuery'] = (...query) => {
    const prepared = super.prepareQuery(...query);
    const execute = prepared.execute.bind(prepared);
    prepared.execute = (values) =>
      execute(values).catch((error: unknown) => {
        throw error instanceof DrizzleQueryError ? error.cause : error;
      });
    return prepared;
  };
}

const dialect = new PgDialect({ casing: 'snake_case' });

/**
 * Drizzle's query builder on a pool or a transaction: the compiler derives its rows from `schema/`.
 * Drizzle's own postgres.js driver would change how the client sends dates and JSON, and prepares nothing.
 */
export function orm(sql: Sql): PgDatabase<RowCount> {
  const run: RemoteCallback = async (text, parameters, method) => {
    const query = sql.unsafe(text, parameters, { prepare: true, simple: false });
    return { rows: await (method === 'all' ? query.values() : query) };
  };
  return new PgDatabase(dialect, new Session(run, dialect, undefined), undefined);
}

/** Builds the queries within a query. */
export const subquery = new QueryBuilder(dialect);

export const NO_LIMIT = Number.MAX_SAFE_INTEGER;

export const now = expr`now()`;

export const secondsFromNow = (seconds: number): SQL => expr`now() + make_interval(secs => ${seconds})`;

export const integers = (values: readonly number[]): SQL => expr`${expr.param(values)}::int[]`;

export const texts = (values: readonly string[]): SQL => expr`${expr.param(values)}::text[]`;

/** Unlike `inArray`, it takes one parameter, and so one prepared statement, for any number of values. */
export function anyOf<Of extends Column>(column: Of, values: readonly Of['_']['data'][]): SQL {
  return expr`${column} = any(${expr.param(values)})`;
}

export function anyRow(table: SQLWrapper, condition: SQL | undefined): SQL {
  return expr`exists (select from ${table} where ${condition})`;
}

export function countWhere(condition: SQLWrapper): SQL<number> {
  return expr`count(*) filter (where ${condition})`.mapWith(Number);
}

/** The condition, if there is a value to ask for. */
export function given<Value>(
  value: Value | undefined,
  condition: (value: Value) => SQL | undefined,
): SQL | undefined {
  return value === undefined ? undefined : condition(value);
}

/** For comparing and sorting in code point order, whatever the database's locale. */
export const byCodePoint = (text: SQLWrapper): SQL => expr`${text} collate "C"`;

/** The value that an insert proposed for a column, in its `on conflict` clause. */
export const excluded = (column: Column): SQL =>
  expr`excluded.${expr.identifier(column.name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`))}`;

import { and, eq, getTableColumns, isNotNull, isNull, lt, lte, ne, not, or } from 'drizzle-orm';
import type { Sql } from '../client.ts';
import { expr, now, orm, secondsFromNow } from '../query.ts';
import { chores, processes } from '../schema/processes.ts';

export interface ProcessRecord {
  id: string;
  host: string;
  pid: number;
  shared: boolean;
  queues: string[];
  concurrency: number;
}

const CONNECTION_PREFIX = 'termloom process ';

/** A process is alive while Postgres has a connection of this name: that holds through sleep and long pauses. */
export function processConnectionName(id: string): string {
  return CONNECTION_PREFIX + id;
}

const isConnected = expr`exists (select from pg_stat_activity where application_name = ${CONNECTION_PREFIX} || ${processes.id})`;

const { missingSince, ...columns } = getTableColumns(processes);

export async function registerProcess(sql: Sql, record: ProcessRecord): Promise<void> {
  await orm(sql)
    .insert(processes)
    .values(record)
    .onConflictDoUpdate({
      target: processes.id,
      set: { missingSince: null, queues: record.queues },
      setWhere: or(isNotNull(missingSince), ne(processes.queues, record.queues)),
    });
}

export async function unregisterProcess(sql: Sql, id: string): Promise<void> {
  await orm(sql).delete(processes).where(eq(processes.id, id));
}

export async function liveProcesses(sql: Sql): Promise<(ProcessRecord & { startedAt: Date })[]> {
  return orm(sql).select(columns).from(processes).where(isConnected).orderBy(processes.startedAt);
}

/** Forgets the processes that stayed away for `graceSeconds` after they were first missed, and returns them. */
export async function forgetDeadProcesses(sql: Sql, graceSeconds: number): Promise<ProcessRecord[]> {
  await orm(sql)
    .update(processes)
    .set({ missingSince: now })
    .where(and(isNull(missingSince), not(isConnected)));
  return orm(sql)
    .delete(processes)
    .where(and(lt(missingSince, secondsFromNow(-graceSeconds)), not(isConnected)))
    .returning(columns);
}

/** True for one caller in every `seconds`. */
export async function claimChore(sql: Sql, name: string, seconds: number): Promise<boolean> {
  const { count } = await orm(sql)
    .insert(chores)
    .values({ name })
    .onConflictDoUpdate({
      target: chores.name,
      set: { ranAt: now },
      setWhere: lte(chores.ranAt, secondsFromNow(-seconds)),
    });
  return count === 1;
}

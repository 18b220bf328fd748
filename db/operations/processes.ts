import type { Sql } from '../client.ts';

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

const isConnected = (sql: Sql) =>
  sql`exists (select from pg_stat_activity where application_name = ${CONNECTION_PREFIX} || processes.id)`;

export async function registerProcess(sql: Sql, record: ProcessRecord): Promise<void> {
  await sql`
    insert into processes (id, host, pid, shared, queues, concurrency)
    values (${record.id}, ${record.host}, ${record.pid}, ${record.shared}, ${record.queues}::text[], ${record.concurrency})
    on conflict (id) do update set missing_since = null, queues = excluded.queues
    where processes.missing_since is not null or processes.queues <> excluded.queues`;
}

export async function unregisterProcess(sql: Sql, id: string): Promise<void> {
  await sql`delete from processes where id = ${id}`;
}

export function liveProcesses(sql: Sql): Promise<(ProcessRecord & { startedAt: Date })[]> {
  return sql<(ProcessRecord & { startedAt: Date })[]>`
    select id, host, pid, shared, queues, concurrency, started_at from processes
    where ${isConnected(sql)} order by started_at`;
}

/** Forgets the processes that stayed away for `graceSeconds` after they were first missed, and returns them. */
export async function forgetDeadProcesses(sql: Sql, graceSeconds: number): Promise<ProcessRecord[]> {
  await sql`update processes set missing_since = now() where missing_since is null and not ${isConnected(sql)}`;
  return sql<ProcessRecord[]>`
    delete from processes
    where missing_since < now() - make_interval(secs => ${graceSeconds}) and not ${isConnected(sql)}
    returning *`;
}

/** True for one caller in every `seconds`. */
export async function claimChore(sql: Sql, name: string, seconds: number): Promise<boolean> {
  const { count } = await sql`
    insert into chores (name) values (${name})
    on conflict (name) do update set ran_at = now() where chores.ran_at <= now() - make_interval(secs => ${seconds})`;
  return count === 1;
}

import * as bullmq from 'bullmq';
import type { PoolClient } from 'pg';
import { messageOf, TermloomError } from '../../../../core/errors.ts';
import type { Sql } from '../../../../db/client.ts';
import { targetOf } from '../../../../db/connection/target.ts';
import { homeSchema, quoteName } from '../../../../db/migrate.ts';
import type { Backend } from '../backend.ts';

/** Three for queries, and one that all workers listen on. */
const CONNECTIONS = 4;

type ListenClient = Awaited<ReturnType<bullmq.PostgresConnection['getListenClient']>>;

/** BullMQ's own check would look in its default schema. The migration has made that check already. */
class Connection extends bullmq.PostgresConnection {
  override async waitUntilReady(): Promise<void> {}
}

/** It outlives each worker that listens on it. */
class SharedConnection extends Connection {
  #client: ListenClient | undefined;

  /** Workers all ask to listen at once, and the driver prints a warning unless its queries come one by one. */
  override async getListenClient(): Promise<ListenClient> {
    const client = await super.getListenClient();
    if (client === this.#client) return client;
    this.#client = client;
    const query = client.query.bind(client);
    let last: Promise<unknown> = Promise.resolve();
    client.query = <Row>(text: string, values?: readonly unknown[]) => {
      const result = last.then(() => query<Row>(text, values));
      last = result.catch(() => {});
      return result;
    };
    return client;
  }

  override async close(): Promise<void> {}

  end(): Promise<void> {
    return super.close();
  }
}

export async function postgresBackend(
  url: string,
  database: Sql,
  onError: (error: Error) => void,
): Promise<Backend> {
  const { FailoverPool } = await import('../../../../db/connection/node-postgres.ts');
  const schema = await queueSchema(database);
  // These are set after the login, where no pooler can refuse or drop them. The jobs table is the truth, so queue
  // entries need not wait for the disk.
  const settings = `set search_path = ${quoteName(schema.name)}; set synchronous_commit = off; set jit = off`;
  const pool = new FailoverPool(targetOf(url), CONNECTIONS, (client) => client.query(settings), onError);
  try {
    const client = await pool.connect();
    await migrateQueues(client, schema).finally(() => client.release());
  } catch (error) {
    await pool.end();
    throw new TermloomError(
      `cannot keep queues in the schema ${quoteName(schema.name)}: ${messageOf(error)}`,
    );
  }
  // BullMQ types its classes by backend, but what termloom uses of them is the same in both.
  const options = { connection: pool } as unknown as bullmq.QueueOptions & bullmq.WorkerOptions;
  const asPool = pool as unknown as bullmq.PostgresConnectionOptions;
  const listener = new SharedConnection(asPool).setMaxListeners(0);
  const createBackend: typeof bullmq.createPostgresBackend = (name, queueOptions, role) =>
    new bullmq.PostgresQueueBackend(
      role?.withBlockingConnection ? listener : new Connection(asPool),
      name,
      queueOptions,
    );
  return {
    kind: 'postgres',
    classes: bullmq.withBackend(createBackend) as unknown as Backend['classes'],
    producerOptions: options,
    workerOptions: options,
    ping: () => pool.query('select'),
    advice: async () => undefined,
    close: () => listener.end().then(() => pool.end()),
  };
}

interface QueueSchema {
  name: string;
  exists: boolean;
}

/** An installation in `public` has BullMQ's default schema, if it may. Any other keeps its queues with its tables. */
async function queueSchema(sql: Sql): Promise<QueueSchema> {
  const home = { name: await homeSchema(sql), exists: true };
  if (home.name !== 'public') return home;
  const [{ exists, isOpen }] = await sql<{ exists: boolean; isOpen: boolean }[]>`
    select oid is not null as exists,
      to_regclass('public.job_dependency') is null and coalesce(
        has_schema_privilege(oid, 'create'), has_database_privilege(current_database(), 'create')) as is_open
    from (select to_regnamespace(${bullmq.DEFAULT_SCHEMA})::oid) as namespace (oid)`;
  return isOpen ? { name: bullmq.DEFAULT_SCHEMA, exists } : home;
}

/**
 * BullMQ takes only plain names for a schema, and creates it "if not exists", which needs the right to create one
 * even if it does. So the two statements that name the schema are left out: the search path names it already.
 */
function migrateQueues(client: PoolClient, schema: QueueSchema): Promise<number> {
  const isNeedless = (text: string): boolean =>
    text.startsWith('SET LOCAL search_path') || (schema.exists && text.startsWith('CREATE SCHEMA'));
  const query = (text: string, values?: unknown[]): unknown =>
    client.query(isNeedless(text) ? '' : text, values);
  return bullmq.runMigrations({ query } as bullmq.PgQueryable);
}

import { isIP } from 'node:net';
import { checkServerIdentity, type PeerCertificate } from 'node:tls';
import pg from 'pg';
import { POOLED_IDLE_SECONDS } from './driver.ts';
import { type Server, type Target, tlsTries } from './target.ts';

/** What BullMQ asks of a node-postgres pool, which by itself knows one host and one way to reach it. */
export class FailoverPool {
  readonly options = { keepAlive: true };
  /** The one that answered last comes first. */
  #pools: pg.Pool[];

  constructor(
    target: Target,
    max: number,
    setUp: (client: pg.ClientBase) => Promise<unknown>,
    onError: (error: Error) => void,
  ) {
    const onConnect = async (client: pg.ClientBase): Promise<void> => {
      client.on('error', onError);
      if (target.servers.length > 1) {
        const { rows } = await client.query('show transaction_read_only');
        if (rows[0].transaction_read_only === 'on') throw new Error('Postgres is read-only');
      }
      await setUp(client);
    };
    this.#pools = target.servers.flatMap((server) =>
      tlsTries(target, server).map((useTls) =>
        new pg.Pool({ ...configOf(target, server, useTls), max, onConnect }).on('error', onError),
      ),
    );
  }

  async connect(): Promise<pg.PoolClient> {
    const errors: unknown[] = [];
    for (const pool of this.#pools) {
      try {
        const client = await pool.connect();
        this.#pools = [pool, ...this.#pools.filter((other) => other !== pool)];
        return client;
      } catch (error) {
        errors.push(error);
      }
    }
    throw errors[0];
  }

  async query<Row extends pg.QueryResultRow>(text: string, values?: unknown[]): Promise<pg.QueryResult<Row>> {
    const client = await this.connect();
    try {
      const result = await client.query<Row>(text, values);
      client.release();
      return result;
    } catch (error) {
      // Its server may be going down, or have become a standby.
      client.release(true);
      throw error;
    }
  }

  /** Errors go to `onError`, once, however many queues use the pool. */
  on(): this {
    return this;
  }

  async end(): Promise<void> {
    await Promise.all(this.#pools.map((pool) => pool.end()));
  }
}

function configOf(target: Target, server: Server, useTls: boolean): pg.PoolConfig {
  const { host, address, port } = server;
  return {
    host: address,
    port,
    user: target.user,
    database: target.database,
    password: () => target.password(server),
    application_name: 'termloom queues',
    // Given none, the driver would send PGOPTIONS.
    options: target.pooled ? target.options : `-c jit=off ${target.options}`,
    ssl: useTls && {
      servername: isIP(host) ? undefined : host,
      checkServerIdentity: (_: string, certificate: PeerCertificate) =>
        checkServerIdentity(host, certificate),
      ...target.tls,
    },
    sslnegotiation: useTls ? target.sslnegotiation : 'postgres',
    enableChannelBinding: target.channelBinding !== 'disable',
    Client: class extends pg.Client {
      constructor(config?: pg.ClientConfig) {
        super(config);
        refuseWeakLogins(this.connection, target);
      }
    },
    keepAlive: true,
    connectionTimeoutMillis: target.timeoutSeconds * 1000,
    ...(target.pooled && { idleTimeoutMillis: POOLED_IDLE_SECONDS * 1000 }),
  };
}

/** The driver knows neither `channel_binding=require` nor `require_auth`. This hangs up before it sends a password. */
function refuseWeakLogins(connection: pg.Connection, { channelBinding, requireAuth }: Target): void {
  const listed = requireAuth ? requireAuth.split(',').map((method) => method.trim()) : [];
  const isAllowed = (method: string): boolean =>
    listed.every((one) => one.startsWith('!')) ? !listed.includes(`!${method}`) : listed.includes(method);
  const methods = { CleartextPassword: 'password', MD5Password: 'md5', SASL: 'scram-sha-256', Ok: 'none' };
  let isChecked = false;
  for (const [request, method] of Object.entries(methods)) {
    connection.once(`authentication${request}`, ({ mechanisms = [] }: { mechanisms?: string[] }) => {
      if (isChecked) return;
      isChecked = true;
      if (isAllowed(method) && (channelBinding !== 'require' || mechanisms.includes('SCRAM-SHA-256-PLUS')))
        return;
      connection.stream.destroy(new Error(`channel_binding or require_auth forbids this login (${method})`));
    });
  }
}

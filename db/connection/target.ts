import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir, userInfo } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions, SecureVersion } from 'node:tls';
import { codeOf, UsageError } from '../../core/errors.ts';
import { type Keywords, parseDatabaseUrl } from './url.ts';

const CHOICES = {
  sslmode: ['prefer', 'disable', 'allow', 'require', 'verify-ca', 'verify-full'],
  sslnegotiation: ['postgres', 'direct'],
  channel_binding: ['prefer', 'disable', 'require'],
  gssencmode: ['prefer', 'disable'],
  // termloom writes, so a standby is no use to it.
  target_session_attrs: ['any', 'read-write', 'primary'],
} as const;

/** Where builds of Postgres put their sockets. */
const SOCKET_FOLDERS = ['/var/run/postgresql', '/tmp'];

export interface Server {
  host: string;
  port: number;
  /** The address to dial: `hostaddr`, or else the host. */
  address: string;
  /** Set for a Unix socket. */
  path?: string;
}

/** Where and how to connect. Both drivers are set up from this, and neither reads the URL. */
export interface Target {
  servers: Server[];
  user: string;
  database: string;
  password(server: Server): string;
  options: string;
  sslmode: (typeof CHOICES.sslmode)[number];
  /** Unset if TLS is disabled. */
  tls?: ConnectionOptions;
  sslnegotiation: (typeof CHOICES.sslnegotiation)[number];
  channelBinding: (typeof CHOICES.channel_binding)[number];
  requireAuth?: string;
  timeoutSeconds: number;
  /** Behind a pooler connections are scarce, and settings cannot be sent with the login. */
  pooled: boolean;
  prepare: boolean;
}

export function targetOf(url: string): Target {
  const keywords = parseDatabaseUrl(url);
  const choice = <Name extends keyof typeof CHOICES>(name: Name): (typeof CHOICES)[Name][number] => {
    const choices: readonly (typeof CHOICES)[Name][number][] = CHOICES[name];
    const value = choices.find((one) => one === (keywords[name] || choices[0]));
    if (!value) throw wrong(`${name} must be one of ${choices.join(', ')}`);
    return value;
  };
  choice('gssencmode');
  choice('target_session_attrs');
  // Whoever names a certificate does not mean to do without TLS.
  if (keywords.sslrootcert === 'system') keywords.sslmode = 'verify-full';
  else if (keywords.sslrootcert || keywords.sslcert) keywords.sslmode ||= 'require';
  const sslmode = choice('sslmode');
  const sslnegotiation = choice('sslnegotiation');
  if (sslnegotiation === 'direct' && !/^(require|verify)/.test(sslmode)) {
    throw wrong('sslnegotiation=direct needs sslmode=require or stricter');
  }
  if (!/^-?\d*$/.test(keywords.connect_timeout ?? '')) throw wrong('connect_timeout must be whole seconds');
  const user = keywords.user || userInfo().username;
  const database = keywords.dbname || user;
  return {
    servers: serversOf(keywords),
    user,
    database,
    password: ({ host, port, path }) =>
      keywords.password ||
      storedPassword(keywords.passfile, [path ? 'localhost' : host, `${port}`, database, user]),
    options: keywords.options ?? '',
    sslmode,
    tls: sslmode === 'disable' ? undefined : tlsOf(keywords, sslmode),
    sslnegotiation,
    channelBinding: choice('channel_binding'),
    requireAuth: keywords.require_auth,
    // To libpq 0 means for ever, and nothing here waits for ever.
    timeoutSeconds: Number(keywords.connect_timeout) > 0 ? Number(keywords.connect_timeout) : 10,
    pooled: keywords.pgbouncer === 'true',
    prepare: keywords.prepare !== 'false',
  };
}

/** Whether to use TLS, for each try at a server in turn. */
export function tlsTries({ sslmode }: Target, server: Server): boolean[] {
  if (server.path || sslmode === 'disable') return [false];
  if (sslmode === 'allow') return [false, true];
  return sslmode === 'prefer' ? [true, false] : [true];
}

export function describeServer({ address, port, path }: Server): string {
  return path ?? `${address.includes(':') ? `[${address}]` : address}:${port}`;
}

function serversOf(keywords: Keywords): Server[] {
  const [hosts, addresses, ports] = [keywords.host, keywords.hostaddr, keywords.port].map((list) =>
    list ? list.split(',') : [],
  );
  const count = hosts.length || addresses.length || 1;
  if ((ports.length > 1 && ports.length !== count) || (addresses.length > 0 && addresses.length !== count)) {
    throw wrong('there must be as many ports and addresses as hosts');
  }
  return Array.from({ length: count }, (_, index) => {
    const port = Number(ports[ports.length > 1 ? index : 0] || 5432);
    if (!Number.isInteger(port) || port < 1 || port > 65_535) throw wrong('a port must be from 1 to 65535');
    const at = (host: string, address = addresses[index] || host): Server => ({
      host,
      port,
      address,
      path: address.startsWith('/') ? join(address, `.s.PGSQL.${port}`) : undefined,
    });
    const host = hosts[index] || addresses[index];
    if (host) return [at(host)];
    return [
      at('localhost'),
      ...SOCKET_FOLDERS.map((folder) => at(folder)).filter(({ path }) => path && existsSync(path)),
    ];
  }).flat();
}

function tlsOf(keywords: Keywords, sslmode: Target['sslmode']): ConnectionOptions {
  const read = (keyword: string, usualName: string): Buffer | undefined => {
    const path = keywords[keyword] || userFile(usualName);
    if (!keywords[keyword] && !existsSync(path)) return undefined;
    try {
      return readFileSync(path);
    } catch (error) {
      throw wrong(`cannot read ${keyword} ${path} (${codeOf(error)})`);
    }
  };
  const ca = keywords.sslrootcert === 'system' ? undefined : read('sslrootcert', 'root.crt');
  const cert = read('sslcert', 'postgresql.crt');
  return {
    ca,
    cert,
    key: cert && read('sslkey', 'postgresql.key'),
    passphrase: keywords.sslpassword,
    crl: ca && read('sslcrl', 'root.crl'),
    minVersion: keywords.ssl_min_protocol_version as SecureVersion | undefined,
    maxVersion: keywords.ssl_max_protocol_version as SecureVersion | undefined,
    rejectUnauthorized: ca !== undefined || sslmode.startsWith('verify'),
    // Anyone can get a public authority's signature, so without a root of one's own the name is always checked.
    ...(ca && sslmode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  };
}

/** Looks in the password file, whose lines read host:port:database:user:password. Others must not be able to read it. */
function storedPassword(passfile: string | undefined, wanted: string[]): string {
  const isWindows = process.platform === 'win32';
  const path = passfile || (isWindows ? userFile('pgpass.conf') : join(homedir(), '.pgpass'));
  if (!existsSync(path) || (!isWindows && statSync(path).mode & 0o077)) return '';
  for (const line of readFileSync(path, 'utf8').split(/\r?\n/)) {
    const fields = /^((?:\\.|[^:\\])*):((?:\\.|[^:\\])*):((?:\\.|[^:\\])*):((?:\\.|[^:\\])*):(.*)$/
      .exec(line)
      ?.slice(1)
      .map((field) => field.replace(/\\(.)/g, '$1'));
    if (fields && wanted.every((value, index) => ['*', value].includes(fields[index]))) return fields[4];
  }
  return '';
}

function userFile(name: string): string {
  return process.platform === 'win32'
    ? join(process.env.APPDATA ?? '', 'postgresql', name)
    : join(homedir(), '.postgresql', name);
}

function wrong(reason: string): UsageError {
  return new UsageError(`DATABASE_URL is wrong: ${reason}`);
}

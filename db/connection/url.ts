import { UsageError } from '../../core/errors.ts';

/** What a URL says, under libpq's keywords. `host`, `hostaddr` and `port` are lists with commas. */
export type Keywords = Record<string, string | undefined>;

const URL_FORM = 'a URL like postgres://user:password@host:5432/database';

const VARIABLES = {
  host: 'PGHOST',
  hostaddr: 'PGHOSTADDR',
  port: 'PGPORT',
  dbname: 'PGDATABASE',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  passfile: 'PGPASSFILE',
  options: 'PGOPTIONS',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
  channel_binding: 'PGCHANNELBINDING',
  require_auth: 'PGREQUIREAUTH',
  gssencmode: 'PGGSSENCMODE',
  sslmode: 'PGSSLMODE',
  sslnegotiation: 'PGSSLNEGOTIATION',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslcrl: 'PGSSLCRL',
  ssl_min_protocol_version: 'PGSSLMINPROTOCOLVERSION',
  ssl_max_protocol_version: 'PGSSLMAXPROTOCOLVERSION',
};

/** Keywords that are read, though they have no variable. */
const OTHER_KEYWORDS = ['sslpassword', 'pgbouncer', 'prepare'];

/** Tuning that termloom does for itself: libpq's, then that of other clients, which providers put in their URLs. */
const IGNORED = new Set(
  `application_name fallback_application_name client_encoding keepalives keepalives_idle keepalives_interval
  keepalives_count tcp_user_timeout load_balance_hosts sslcompression sslsni sslcertmode krbsrvname gsslib
  gssdelegation min_protocol_version max_protocol_version
  supa uselibpqcompat connection_limit pool_timeout socket_timeout statement_cache_size pool_mode max min
  idle_timeout max_lifetime max_pipeline keep_alive backoff fetch_types queue_timeout query_timeout cancel_timeout
  debug scheduler infer publications slot`.split(/\s+/),
);

/** Other clients' values for `sslmode`. */
const SSL_MODES: Keywords = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
  'no-verify': 'require',
};

/**
 * Reads a connection URI as libpq does, with `env` for what it leaves out. Where libpq is stricter than other
 * clients (a bare % or @ in a password, a server setting as a parameter), the URL is taken.
 */
export function parseDatabaseUrl(url: string, env: NodeJS.ProcessEnv = {}): Keywords {
  // A password may hold ? and @, and so may a parameter: "?name=" tells them apart.
  const parts = /^postgres(?:ql)?:\/\/(?:((?:(?!\?\w+=)[^/])*)@)?([^/?#]*)(?:\/([^?#]*))?(?:\?([^#]*))?/.exec(
    url,
  );
  if (!parts) throw new UsageError(`DATABASE_URL must be ${URL_FORM}`);
  const [, credentials = '', hosts, path = '', query = ''] = parts;
  // After a bare / in a password, its start would pass for a port, and be shown in errors.
  if (!credentials && hosts.includes(':') && `${path}${query.split('=')[0]}`.includes('@')) throw malformed();

  const [user, ...password] = credentials.split(':');
  const addresses = hosts.split(',').map((host) => {
    const address = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d*))?$/.exec(host);
    if (!address) throw malformed();
    return { host: address[1] ?? address[2], port: address[3] ?? '' };
  });
  const given = {
    user,
    password: password.join(':'),
    host: addresses.map(({ host }) => host).join(),
    port: addresses.map(({ port }) => port).join(),
    dbname: path,
  };
  const keywords: Keywords = {};
  for (const [keyword, variable] of Object.entries(VARIABLES)) {
    if (env[variable]) keywords[keyword] = env[variable];
  }
  for (const [keyword, value] of Object.entries(given)) {
    if (/[^,]/.test(value) || (value && keyword === 'password')) keywords[keyword] = decode(value);
  }
  const settings: string[] = [];
  for (const [name, value] of query.split('&').filter(Boolean).map(parameterOf)) {
    if (name === 'sslmode' || name === 'ssl') {
      if (name === 'sslmode' || !/(^|&)sslmode=/.test(query)) keywords.sslmode = SSL_MODES[value] ?? value;
    } else if (Object.hasOwn(VARIABLES, name) || OTHER_KEYWORDS.includes(name)) keywords[name] = value;
    else if (['service', 'requirepeer', 'sslcrldir', 'replication'].includes(name)) {
      throw new UsageError(`DATABASE_URL has the parameter ${name}, which termloom does not support`);
    } else if (name === 'schema' || name === 'currentSchema') settings.push(option('search_path', value));
    else if (!IGNORED.has(name)) settings.push(option(name, value));
  }
  if (settings.length > 0) keywords.options = [keywords.options, ...settings].filter(Boolean).join(' ');
  return keywords;
}

/** A URL that says the same with no help from the environment. */
export function formatDatabaseUrl(keywords: Keywords): string {
  const parameters = Object.entries(keywords).flatMap(([name, value]) =>
    value ? [`${name}=${encodeURIComponent(value)}`] : [],
  );
  return `postgres://?${parameters.join('&')}`;
}

/** The server settings in `options`: `-c name=value` or `--name=value`, with spaces escaped by a backslash. */
export function settingsIn(options = ''): Map<string, string> {
  const words = (options.match(/(?:\\.|\S)+/gs) ?? []).map((word) => word.replace(/\\(.)/gs, '$1'));
  return new Map(
    words.flatMap((word) => {
      const [, name, value] = /^(?:-c|--)?([^=]+)=(.*)$/s.exec(word) ?? [];
      return name ? [[name.toLowerCase().replaceAll('-', '_'), value]] : [];
    }),
  );
}

function option(name: string, value: string): string {
  return `-c ${name}=${value.replace(/[\s\\]/g, '\\$&')}`;
}

function parameterOf(text: string): [string, string] {
  const [, name, value] = /^([\w.]+)=(.*)$/s.exec(decode(text)) ?? [];
  if (!name) throw malformed();
  // To libpq a + is a +, but libraries that build URLs write it for the spaces between options.
  return [
    name,
    name === 'options' && !value.includes(' ') ? decode(text.replaceAll('+', ' ')).slice(8) : value,
  ];
}

function decode(text: string): string {
  if (text.includes('%00')) throw malformed();
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Any part of a URL that cannot be read may be part of the password, so none is repeated. */
function malformed(): UsageError {
  return new UsageError(`DATABASE_URL must be ${URL_FORM}, with any / ? # & in its values percent-encoded`);
}

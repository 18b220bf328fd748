import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { account, giveToPostgres } from '../../services/embedded/account.ts';
import { postgresPrograms } from '../../services/embedded/binaries.ts';
import { scratchFolder } from './command.ts';
import { exampleFiles } from './corpus.ts';
import { atEnd, eventually, freePort, inspect, reportMissing } from './services.ts';

/** Whether the programs are on the PATH. */
export function hasPrograms(...names) {
  const missing = names.filter((name) => spawnSync(name, ['--version'], { env: withSbin() }).error);
  if (missing.length > 0) reportMissing(`there is no ${missing.join(' or ')}`);
  return missing.length === 0;
}

const withSbin = () => ({ PATH: `${process.env.PATH}:/usr/sbin`, LC_ALL: 'C' });

/** Starts a server, and waits until it logs `ready`. It is stopped when the test file ends. */
export async function startProgram(program, args, ready, { signal = 'SIGKILL', ...options } = {}) {
  const child = spawn(program, args, { env: withSbin(), ...options });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      log += text;
    });
  }
  const stop = async () => {
    if (child.kill(signal)) await once(child, 'exit');
  };
  atEnd(stop);
  await eventually(() => expect(log).toMatch(ready), 30_000);
  return { child, stop };
}

/** A scratch folder for a server that does not run as root. */
function serverFolder(files) {
  const folder = scratchFolder(files);
  for (const name of ['.', ...readdirSync(folder)]) giveToPostgres(join(folder, name));
  return folder;
}

/** Writes a self-signed `name.crt` for that name, and `name.key`. */
export function selfSign(folder, name) {
  const [cert, key] = ['crt', 'key'].map((ending) => join(folder, `${name}.${ending}`));
  const kind = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes'];
  const names = ['-subj', `/CN=${name}`, '-addext', `subjectAltName=DNS:${name}`];
  execFileSync('openssl', ['req', '-x509', ...kind, ...names, '-keyout', key, '-out', cert], {
    stdio: 'pipe',
  });
  chmodSync(key, 0o600);
  giveToPostgres(key);
  return { cert, key };
}

/** A Postgres with a socket, a self-signed certificate for "localhost", and `rules` in its pg_hba.conf. */
export async function startPostgres(rules) {
  const folder = serverFolder({ hba: ['local all admin trust', ...rules].join('\n') });
  const [server, client] = [selfSign(folder, 'localhost'), selfSign(folder, 'certified')];
  const programs = postgresPrograms(folder);
  const data = join(folder, 'data');
  const options = { cwd: folder, env: withSbin(), ...account };
  execFileSync(
    join(programs, 'initdb'),
    ['-D', data, '-U', 'admin', '-A', 'reject', '-E', 'UTF8', '-N'],
    options,
  );
  const port = await freePort();
  const settings = {
    port,
    listen_addresses: '127.0.0.1,::1',
    unix_socket_directories: folder,
    hba_file: join(folder, 'hba'),
    ssl: 'on',
    ssl_cert_file: server.cert,
    ssl_key_file: server.key,
    ssl_ca_file: client.cert,
    fsync: 'off',
    scram_iterations: 1,
  };
  const args = ['-D', data, ...Object.entries(settings).map(([name, value]) => `--${name}=${value}`)];
  await startProgram(join(programs, 'postgres'), args, /ready to accept/, { ...options, signal: 'SIGQUIT' });
  const adminOf = (database) => inspect(`postgres://admin@/${database}?host=${folder}&port=${port}`);
  return { folder, port, server, client, adminOf };
}

/** A PgBouncer whose settings are the defaults, but for `databases`, `users` and `extra`. Gives its port. */
export async function startPgBouncer(databases, users, extra = '') {
  const port = await freePort();
  const folder = serverFolder({
    users: Object.entries(users)
      .map(([name, password]) => `"${name}" "${password}"\n`)
      .join(''),
    ini: `[databases]\n${databases.join('\n')}\n[pgbouncer]
listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_file = users\n${extra}\n`,
  });
  await startProgram('pgbouncer', ['ini'], /process up/, { cwd: folder, ...account });
  return port;
}

/** Has a server extract the terms of a new corpus. */
export async function expectExtraction(server, corpus = 'pumps') {
  await server.addCorpus(corpus, exampleFiles, 'en');
  expect(await server.runJob({ type: 'extract', corpus })).toMatchObject({ status: 'completed' });
  expect((await server.get(`/v1/corpora/${corpus}/terms?form=heat+pump`)).items).toHaveLength(1);
}

import { expect } from 'vitest';
import { start, termloom } from './command.ts';
import { atEnd, clusterEnvironment, eventually } from './services.ts';

/** Starts `serve` or `worker` and waits for the log line `ready`. It is stopped when the test file ends. */
export async function startMember(args, env, ready) {
  const running = start(args, { env });
  const logs = () =>
    running.output.stderr
      .split('\n')
      .slice(0, -1)
      .filter((line) => line.startsWith('{'))
      .map((line) => JSON.parse(line));
  const stop = (signal = 'SIGTERM') => {
    running.child.kill('SIGCONT');
    running.child.kill(signal);
    return running.ended;
  };
  atEnd(() => stop(env.DATABASE_URL ? 'SIGKILL' : 'SIGTERM'));
  const readyLine = () => logs().find((line) => line.msg === ready);
  await eventually(() => expect(readyLine() ?? running.child.exitCode).not.toBeNull());
  if (!readyLine()) throw new Error(`termloom ${args[0]} did not start: ${(await running.ended).stderr}`);
  return { ...running, logs, stop, readyLine: readyLine() };
}

export function startWorker(env, ...args) {
  return startMember(['worker', '--concurrency', '1', ...args], env, 'working');
}

/**
 * A real `termloom serve`. It gets a new database, unless `env` names DATABASE_URL or TERMLOOM_HOME.
 * `request(method, path, body, headers)` gives `{ status, headers, body }`; the other methods expect success.
 */
export async function startServer({ backend = 'postgres', workers = 1, env = {}, args = [] } = {}) {
  const environment = {
    ...(env.DATABASE_URL || env.TERMLOOM_HOME ? {} : await clusterEnvironment(backend)),
    ...env,
  };
  const member = await startMember(
    ['serve', '--port', '0', '--workers', `${workers}`, ...args],
    environment,
    'listening',
  );
  return { ...member, ...clientOf(member.readyLine.url), env: environment };
}

export function clientOf(url) {
  async function request(method, path, body, headers = {}) {
    const isJson = body !== undefined && !(body instanceof FormData);
    const response = await fetch(url + path, {
      method,
      headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
      body: isJson ? JSON.stringify(body) : body,
    });
    const text = await response.text();
    const isJsonReply = /^application\/(problem\+)?json/.test(response.headers.get('content-type') ?? '');
    return {
      status: response.status,
      headers: response.headers,
      body: isJsonReply && text ? JSON.parse(text) : text,
    };
  }
  async function succeed(method, path, body) {
    const response = await request(method, path, body);
    if (response.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(response.body)}`);
    return response.body;
  }
  const client = {
    url,
    request,
    get: (path) => succeed('GET', path),
    post: (path, body) => succeed('POST', path, body),
    put: (path, body) => succeed('PUT', path, body),
    delete: (path) => succeed('DELETE', path),
    upload: (path, files) => succeed('POST', path, formOf(files)),
    /** Every item of a paged list. */
    async list(path) {
      const items = [];
      for (let cursor = ''; cursor !== null; ) {
        const page = await client.get(
          cursor ? `${path}${path.includes('?') ? '&' : '?'}cursor=${cursor}` : path,
        );
        items.push(...page.items);
        cursor = page.next;
      }
      return items;
    },
    /** `files` maps names to contents. */
    async addCorpus(name, files, language) {
      await client.post('/v1/corpora', { name, language });
      return client.upload(`/v1/corpora/${encodeURIComponent(name)}/documents`, files);
    },
    /** The job once it has ended, however it ended. */
    ended: (id) =>
      eventually(async () => {
        const job = await client.get(`/v1/jobs/${id}`);
        expect(['completed', 'failed', 'cancelled']).toContain(job.status);
        return job;
      }),
    runJob: async (job) => client.ended((await client.post('/v1/jobs', job)).id),
    /** Runs a command against this server. */
    termloom: (args, options) => termloom([...args, '--server', url], options),
  };
  return client;
}

export function formOf(files) {
  const form = new FormData();
  for (const [name, content] of Object.entries(files)) form.append('file', new Blob([content]), name);
  return form;
}

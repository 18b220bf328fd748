import { once } from 'node:events';
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { isLostEntry } from '../../workers/runners/queue/trouble.ts';
import { termloom } from '../support/command.ts';
import { EXAMPLE_CORPUS } from '../support/corpus.ts';
import { startServer, startWorker } from '../support/server.ts';
import {
  atEnd,
  clusterEnvironment,
  createDatabase,
  eventually,
  hasRedisServer,
  inspect,
  reportMissing,
  startRedis,
} from '../support/services.ts';

const IMPATIENT = { TERMLOOM_PATIENCE_SECONDS: '2', TERMLOOM_LOCK_SECONDS: '2' };
const FILES = { 'a.txt': 'The heat pump heats the buffer tank.' };

if (!hasRedisServer)
  reportMissing('the tests of queue errors break a Redis, and redis-server is not on the PATH');

/** An API and a worker. `run` gives the ending of a small new job. */
async function startCluster(env, workerEnv = {}) {
  const [server, worker] = await Promise.all([
    startServer({ workers: 0, env }),
    startWorker({ ...env, ...workerEnv }, '--queues', 'indexing'),
  ]);
  let corpora = 0;
  async function run() {
    const corpus = `corpus-${corpora++}`;
    await server.addCorpus(corpus, FILES, 'en');
    return server.runJob({ type: 'index', corpus });
  }
  // A worker that had withdrawn from its queue offers it again once it can take from it.
  const mended = () =>
    eventually(async () => {
      if (!(await server.get('/metrics')).includes('termloom_queue_workers{queue="indexing"} 1'))
        throw new Error('no worker');
      await server.get('/readyz');
      // Until a job has gone through, the next may still fail of the old cause.
      expect((await run()).status).toBe('completed');
    });
  return { server, worker, run, mended };
}

const failure = (cause) => ({ status: 'failed', error: expect.stringMatching(cause) });

describe('an error that keeps coming back ends the job with its cause', () => {
  describe.runIf(hasRedisServer)('in Redis', async () => {
    const redis = await startRedis();
    const admin = new Redis(redis.url, { lazyConnect: true }).on('error', () => {});
    atEnd(() => admin.disconnect());
    const call = (line) => admin.call(...line.split(' '));
    await call('acl setuser worker on >secret ~* &* +@all');
    const env = { ...IMPATIENT, DATABASE_URL: await createDatabase(), REDIS_URL: redis.url };
    const { server, run, mended } = await startCluster(env, {
      REDIS_URL: redis.url.replace('//', '//worker:secret@'),
    });

    test.for([
      ['no memory', 'config set maxmemory 1', 'config set maxmemory 0', /OOM command not allowed/],
      // Its master is itself, so it never gets one.
      [
        'a replica',
        `replicaof 127.0.0.1 ${new URL(redis.url).port}`,
        'replicaof no one',
        /READONLY|read only/,
      ],
      ['a refusal of the workers', 'acl setuser worker -@scripting', 'acl setuser worker +@all', /NOPERM/],
      [
        'a key of the wrong type',
        'set termloom:indexing:active x',
        'del termloom:indexing:active',
        /WRONGTYPE/,
      ],
    ])('%s', async ([, harm, mend, cause]) => {
      await call(harm);
      const job = await run();
      await call(mend);
      expect(job).toMatchObject(failure(cause));
      await mended();
    });

    test('a lost lock is told from the refusal that it follows', async () => {
      const connection = { port: Number(new URL(redis.url).port), host: '127.0.0.1' };
      const queue = new Queue('locks', { connection });
      const worker = new Worker('locks', () => call('del bull:locks:entry:lock'), { connection });
      const lost = once(worker, 'error');
      worker.on('error', () => {});
      await queue.add('task', {}, { jobId: 'entry' });
      const [error] = await lost;
      await Promise.all([worker.close(true), queue.close()]);
      expect(error.message).toContain('Missing lock');
      expect(isLostEntry(error)).toBe(true);
      expect(isLostEntry(await call('lpush bull:locks:meta x').catch((refusal) => refusal))).toBe(false);
    });

    test('scripts that Redis forgets, which is mended', async () => {
      expect((await run()).status).toBe('completed');
      await call('script flush');
      expect((await run()).status).toBe('completed');
    });

    test("a worker's password that has changed, unless another worker can do the job", async () => {
      await call('acl setuser worker resetpass >another');
      await call('client kill user worker');
      expect(await run()).toMatchObject(failure(/WRONGPASS/));
      const other = await startWorker(env, '--queues', 'indexing');
      expect((await run()).status).toBe('completed');
      await other.stop();
      await call('acl setuser worker >secret');
      await mended();
      expect((await run()).status).toBe('completed');
    });

    test('a restart with a password', async () => {
      await redis.kill();
      await redis.start('--requirepass', 'new');
      expect(await run()).toMatchObject(failure(/NOAUTH|WRONGPASS/));
      expect((await server.request('GET', '/healthz')).status).toBe(200);
    });
  });

  test.runIf(hasRedisServer)('a Redis that stays away', async () => {
    const redis = await startRedis();
    const env = {
      TERMLOOM_PATIENCE_SECONDS: '1',
      DATABASE_URL: await createDatabase(),
      REDIS_URL: redis.url,
    };
    const server = await startServer({ workers: 0, env });
    for (const corpus of ['before', 'away']) await server.addCorpus(corpus, FILES, 'en');
    // Once it has used the queue, the API notices a loss at once.
    await server.post('/v1/jobs', { type: 'index', corpus: 'before' });
    await redis.kill();
    expect(await server.runJob({ type: 'index', corpus: 'away' })).toMatchObject(
      failure(/Redis does not answer.*ECONNREFUSED/),
    );
  });

  describe('in Postgres', async () => {
    const env = { ...(await clusterEnvironment()), ...IMPATIENT };
    const { run, mended } = await startCluster(env);
    const sql = inspect(env.DATABASE_URL);
    await sql.unsafe(
      `create function refuse() returns trigger language plpgsql as $$ begin raise 'not today'; end $$`,
    );

    test.for([
      ['a queue that takes nothing', 'insert on bullmq.job', 'bullmq.job'],
      ['a queue that gives nothing', 'update of lock_token on bullmq.job', 'bullmq.job'],
      ['a task that cannot be started', 'update of starts on tasks', 'tasks'],
    ])('%s', async ([, event, table]) => {
      await sql.unsafe(`create trigger harm before ${event} for each row execute function refuse()`);
      const job = await run();
      await sql.unsafe(`drop trigger harm on ${table}`);
      expect(job).toMatchObject(failure(/not today/));
      await mended();
    });

    test('a table that is missing, under a command with its own queues', async () => {
      await sql`alter table bullmq.job_dependency rename to gone`;
      const args = ['index', EXAMPLE_CORPUS, '--corpus', 'own', '--workers', '1'];
      const ending = await termloom(args, { env });
      await sql`alter table bullmq.gone rename to job_dependency`;
      expect(ending).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/queue in Postgres keeps failing.*job_dependency/),
      });
      expect((await run()).status).toBe('completed');
    });
  });
});

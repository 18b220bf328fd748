import { join } from 'node:path';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { redisBackend } from '../../workers/runners/queue/backends/redis.ts';
import { scratchFolder } from '../support/command.ts';
import { expectExtraction, hasPrograms, startProgram } from '../support/hosted.ts';
import { startServer } from '../support/server.ts';
import { atEnd, createDatabase, eventually, freePort } from '../support/services.ts';

async function startNode(lines, { password, sentinel = false } = {}) {
  const port = await freePort();
  const settings = [
    `port ${port}`,
    'bind 127.0.0.1',
    ...(password ? [`requirepass ${password}`] : []),
    ...lines,
  ];
  const folder = scratchFolder({ conf: `${settings.join('\n')}\n` });
  const args = [join(folder, 'conf'), ...(sentinel ? ['--sentinel'] : ['--save', ''])];
  const running = await startProgram('redis-server', args, /Ready to accept|\+monitor/, { cwd: folder });
  const client = new Redis({ host: '127.0.0.1', port, password }).on('error', () => {});
  atEnd(() => client.disconnect());
  return { ...running, port, host: `127.0.0.1:${port}`, client };
}

async function open(url, prefix = 'termloom') {
  const backend = await redisBackend(url, prefix, () => {});
  atEnd(backend.close);
  return backend;
}

const serve = async (url) => startServer({ env: { DATABASE_URL: await createDatabase(), REDIS_URL: url } });

async function expectScheduleToFire(server) {
  await server.post('/v1/df-sources', { name: 'web', documents: 100 });
  await server.post('/v1/schedules', { name: 'often', source: 'web', days: 30, cron: '* * * * * *' });
  await eventually(async () =>
    expect((await server.list('/v1/schedules/often/runs')).length).toBeGreaterThan(1),
  );
  await server.put('/v1/schedules/often', { enabled: false });
}

describe.runIf(hasPrograms('redis-server'))('a Redis that is not ours', () => {
  const password = 'hunter2';

  test('keeps the entries and schedulers that the first release left', async () => {
    const node = await startNode([]);
    const released = new Queue('maintenance', { connection: node.client, prefix: 'termloom' });
    await released.add('stage', {}, { jobId: 'left' });
    await released.upsertJobScheduler('purge-1', { pattern: '0 3 * * *' });
    expect(await node.client.exists('termloom:maintenance:left', 'termloom:maintenance:repeat')).toBe(2);

    const backend = await open(`redis://${node.host}`);
    const queue = new backend.classes.Queue('maintenance', backend.producerOptions);
    expect(await queue.getJobState('left')).toBe('waiting');
    expect(await queue.getJobSchedulers()).toMatchObject([{ key: 'purge-1' }]);
    await Promise.all([released.close(), queue.close()]);
  });

  test('works as a cluster, found from one node', async () => {
    const busPorts = [await freePort(), await freePort()];
    const nodes = [];
    for (const bus of busPorts)
      nodes.push(await startNode(['cluster-enabled yes', `cluster-port ${bus}`], { password }));
    for (const [index, { client }] of nodes.entries()) {
      await client.cluster('ADDSLOTS', ...Array.from({ length: 8192 }, (_, slot) => slot + index * 8192));
    }
    await nodes[0].client.cluster('MEET', '127.0.0.1', nodes[1].port, busPorts[1]);
    for (const { client } of nodes) {
      await eventually(async () => expect(await client.cluster('INFO')).toContain('cluster_state:ok'));
    }
    const slot = await nodes[0].client.cluster('KEYSLOT', '{termloom}');
    const [holder, other] = slot < 8192 ? nodes : nodes.toReversed();
    const url = `redis://:${password}@${other.host}`;

    const server = await serve(url);
    await expectExtraction(server);
    await expectScheduleToFire(server);
    expect(await holder.client.keys('*')).toContain('{termloom}:extraction:meta');
    expect(await other.client.dbsize()).toBe(0);
    expect((await server.stop()).status).toBe(0);
    expect(server.logs().filter(({ level }) => level > 30)).toEqual([]);

    expect((await open(url, 'a{tag}')).producerOptions.prefix).toBe('a{tag}');
    await expect(open(`${url}/1`)).rejects.toThrow('only database 0');
  });

  test('is followed through a fail-over by Sentinel', async () => {
    const replication = [`masterauth ${password}`, 'repl-diskless-sync-delay 0'];
    const master = await startNode(replication, { password });
    const replica = await startNode([...replication, `replicaof 127.0.0.1 ${master.port}`], { password });
    await eventually(async () => expect(await replica.client.info()).toContain('master_link_status:up'));
    const watch = [
      `monitor main 127.0.0.1 ${master.port} 1`,
      `auth-pass main ${password}`,
      'down-after-milliseconds main 2000',
    ];
    const lines = watch.map((line) => `sentinel ${line}`);
    const sentinel = await startNode(lines, { sentinel: true });
    const guarded = await startNode(lines, { sentinel: true, password: 'other' });

    await open(`redis://:${password}@${sentinel.host}`);
    await open(`redis+sentinel://:${password}@${guarded.host}/main?sentinelPassword=other`);
    await guarded.stop();
    await expect(open(`redis+sentinel://${sentinel.host}/mine`)).rejects.toThrow(
      'this sentinel watches main',
    );
    await expect(open(`redis+sentinel://:wrong@${sentinel.host}/main`)).rejects.toThrow('WRONGPASS');
    await expect(open(`redis://:wrong@${master.host}`)).rejects.toThrow('WRONGPASS');
    await expect(open(`redis://:${password}@${replica.host}`)).rejects.toThrow('it is a replica');

    const server = await serve(`redis+sentinel://:${password}@${guarded.host},${sentinel.host}/main/2`);
    await expectExtraction(server, 'before');
    // A frozen master closes no connection, so only the sentinel can tell.
    master.child.kill('SIGSTOP');
    await expectExtraction(server, 'after');
    await expectScheduleToFire(server);
    expect(await replica.client.info()).toMatch(/role:master.*db2:keys/s);
    expect((await server.stop()).status).toBe(0);
  });
});
